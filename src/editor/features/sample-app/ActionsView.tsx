import type { ReactElement } from 'react';
import { randomId } from '../../../prefab/common/ids';
import { omitting, replacing } from '../../../sample-app/edits';
import type { AppAction } from '../../../sample-app/sample-app';
import { TextInput } from '../../widgets/inputs';
import { TextPicker } from '../../widgets/TextPicker';
import { useAppEditing } from './app-edits';
import { Table } from './Table';

const ACCESS = [
  { value: 'private', label: 'Only when signed in' },
  { value: 'optional', label: 'Signed in, or not signed in' },
];

export function ActionsView(): ReactElement {
  const { app, change } = useAppEditing();
  const { actions } = app;
  const cellsOf = (action: AppAction): ReactElement[] => {
    const set = (changes: Partial<AppAction>, typedInto?: string): void =>
      change(
        { actions: replacing(actions, { ...action, ...changes }) },
        typedInto && `${action.id} ${typedInto}`,
      );
    return [
      <TextInput label="Name" value={action.name} onChange={(name) => set({ name }, 'name')} />,
      <TextPicker
        label="Visitors"
        value={action.isPrivate ? (action.isSignInOptional ? 'optional' : 'private') : ''}
        none="Anyone"
        choices={ACCESS}
        onChange={(access) =>
          set({
            isPrivate: access !== '' || undefined,
            isSignInOptional: access === 'optional' || undefined,
          })
        }
      />,
      <TextInput
        label="Result"
        placeholder="Nothing"
        value={action.result ?? ''}
        onChange={(result) => set({ result: result || undefined }, 'result')}
      />,
    ];
  };
  return (
    <>
      <p className="hint">
        These actions have no steps, and give back their result. Pop-ups make those that create,
        update and delete, and each authentication profile brings its own.
      </p>
      <Table
        noun="action"
        columns={['Name', 'Visitors', 'Result']}
        items={actions}
        nameOf={({ name }) => name}
        cellsOf={cellsOf}
        onRemove={({ id }) => change({ actions: omitting(actions, id) })}
        onAdd={() =>
          change({
            actions: [
              ...actions,
              { id: randomId(), name: 'New action', template: 'empty', variables: [] },
            ],
          })
        }
      />
    </>
  );
}
