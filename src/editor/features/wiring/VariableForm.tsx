import type { ReactElement } from 'react';
import { renameVariable, setVariableKind, setVariableOwner } from '../../../document/edits/actions';
import { viewPrefab, viewVariable } from '../../../prefab/views';
import { fieldSetter } from '../../state/field-edits';
import { useSession } from '../../state/hooks';
import { actionChoices, type ItemProps } from '../../state/wiring-choices';
import { Field } from '../../widgets/form';
import { DraftInput } from '../../widgets/inputs';
import { TextPicker } from '../../widgets/TextPicker';
import { SampleIdField } from './SampleIdField';

export const VARIABLE_CHOICES = [
  { value: 'construct', label: 'Construct', hint: 'A form’s fields' },
  { value: 'object', label: 'Object', hint: 'One record' },
  { value: 'string', label: 'String' },
  { value: 'integer', label: 'Integer' },
];

export function VariableForm({ prefab: { id, fields }, index, item }: ItemProps): ReactElement {
  const session = useSession();
  const { kind } = viewVariable(item);
  const whyRefused = (name: string): string | undefined =>
    viewPrefab(fields).variables.some(
      (other, place) => place !== index && other.name.toLowerCase() === name.toLowerCase(),
    )
      ? 'Another variable has that name.'
      : undefined;
  return (
    <>
      <Field label="Name">
        <DraftInput
          label="Name"
          value={viewVariable(item).name}
          whyRefused={whyRefused}
          onCommit={(name) =>
            session.edit('Change a variable’s name', (draft) =>
              renameVariable(draft, id, index, name),
            )
          }
          isCode
        />
      </Field>
      <Field label="Kind">
        <TextPicker
          label="Kind"
          value={kind}
          choices={VARIABLE_CHOICES}
          onChange={(to) =>
            session.edit('Change a variable’s kind', (draft) =>
              setVariableKind(draft, id, index, to),
            )
          }
        />
      </Field>
      <Field label="Input of">
        <TextPicker
          label="Input of"
          value={viewVariable(item).ref.actionId}
          none="The page’s actions"
          choices={actionChoices(fields)}
          onChange={(action) =>
            session.edit('Change a variable’s action', (draft) =>
              setVariableOwner(draft, id, index, action),
            )
          }
        />
      </Field>
      {(kind === 'object' || kind === 'construct') && (
        <SampleIdField
          list="models"
          value={viewVariable(item).options.modelId}
          onChange={fieldSetter(
            session,
            id,
            ['variables', index, 'options', 'modelId'],
            'a variable’s model',
          )}
        />
      )}
    </>
  );
}
