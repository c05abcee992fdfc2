import { Braces, Plus } from 'lucide-react';
import { cloneElement, type ReactElement, type ReactNode, useState } from 'react';
import type { Edit } from '../../../document/doc';
import { addAction, addVariable, removeWiring } from '../../../document/edits/actions';
import type { PrefabRecord } from '../../../document/records';
import { wiringTitle } from '../../../prefab/checks/prefab';
import { asList, moveItem } from '../../../prefab/common/json';
import { countOf, humanize } from '../../../prefab/common/names';
import { objectsIn, wiringName } from '../../../prefab/fields';
import { LIMITS } from '../../../prefab/schema/vocabulary';
import { viewAction, viewVariable } from '../../../prefab/views';
import { Picker } from '../../../ui/Picker';
import { removeWithConfirmation } from '../../state/confirm-removal';
import { fieldSetter } from '../../state/field-edits';
import { useLiveDoc, useOwnProblems, useSession } from '../../state/hooks';
import type { ItemProps } from '../../state/wiring-choices';
import { Section } from '../../widgets/form';
import { IconButton } from '../../widgets/IconButton';
import { JsonDialog } from '../../widgets/JsonField';
import { SortableList } from '../../widgets/SortableList';
import { useStableIds } from '../../widgets/use-stable-ids';
import { DefinitionCard } from '../option-fields/DefinitionCard';
import { ActionForm } from './ActionForm';
import { InteractionForm, NewInteraction } from './InteractionForm';
import { sentenceFor } from './sentence';
import { VARIABLE_CHOICES, VariableForm } from './VariableForm';

type List = 'interactions' | 'actions' | 'variables';

const FORMS = { interactions: InteractionForm, actions: ActionForm, variables: VariableForm };

const ABOUT = {
  interactions: 'When a node fires a trigger, call a function on another.',
  actions: 'Events that run in order, such as creating a record. An ACTION option picks one.',
  variables: 'What actions are given, such as the fields of a form.',
};

const RUNTIMES = [
  { value: false, label: 'Classic runtime', hint: 'Records and more' },
  { value: true, label: 'New runtime', hint: 'Signing in' },
];

function Item({
  list,
  id,
  ...props
}: ItemProps & { readonly list: List; readonly id: string }): ReactElement {
  const { prefab, index, item } = props;
  const session = useSession();
  const doc = useLiveDoc();
  const [isJson, setJson] = useState(false);
  const Form = FORMS[list];
  const name = wiringName(item) || wiringTitle(list, item, index);
  const details = {
    interactions: '',
    actions: `${viewAction(item).useNewRuntime ? 'New runtime, ' : ''}${countOf(viewAction(item).events.length, 'event')}`,
    variables: humanize(viewVariable(item).kind),
  };
  const subject = wiringTitle(list, item, index).replace(/^./, (first) => first.toLowerCase());
  return (
    <DefinitionCard
      id={id}
      path={[list, index]}
      title={list === 'interactions' ? sentenceFor(doc, prefab.id, item) : name}
      detail={details[list]}
      problems={useOwnProblems(prefab)}
      onRemove={() =>
        void removeWithConfirmation(session, {
          action: 'Remove',
          subject,
          edit: (draft) => removeWiring(draft, prefab.id, list, index),
        })
      }
    >
      <Form {...props} />
      <button type="button" className="button quiet add" onClick={() => setJson(true)}>
        <Braces /> Edit as JSON
      </button>
      {isJson && (
        <JsonDialog
          label={name}
          value={item}
          expects="object"
          onChange={fieldSetter(session, prefab.id, [list, index], subject)}
          onClose={() => setJson(false)}
        />
      )}
    </DefinitionCard>
  );
}

interface WiringListProps {
  readonly prefab: PrefabRecord;
  readonly list: List;
  /** Wraps the Add button with its behaviour. */
  readonly adder: (button: ReactElement<{ onClick?: () => void }>) => ReactNode;
  readonly children?: ReactNode;
}

function WiringList({ prefab, list, adder, children }: WiringListProps): ReactElement {
  const session = useSession();
  const items = objectsIn(prefab.fields[list]);
  const ids = useStableIds(items.map((item) => JSON.stringify(item)));
  const noun = list.slice(0, -1);
  // The limits come from the vendor's build, which never sees a test page.
  const isFull = !session.isPage && items.length >= LIMITS[list];
  const move = (from: number, to: number): void =>
    fieldSetter(
      session,
      prefab.id,
      [list],
      `the order of the ${list}`,
    )(moveItem(asList(prefab.fields[list]), from, to));
  const action = (
    <>
      {!session.isPage && (
        <span className={isFull ? 'severity-warning' : 'faint'}>
          {items.length} of {LIMITS[list]}
        </span>
      )}
      {adder(
        <IconButton
          icon={Plus}
          label={`Add ${list === 'variables' ? 'a' : 'an'} ${noun}`}
          disabled={isFull}
        />,
      )}
    </>
  );
  return (
    <Section title={humanize(list)} action={action} openFor={children ? prefab : undefined}>
      {items.length === 0 && !children && <p className="hint">{ABOUT[list]}</p>}
      <div className={`wiring-${list}`}>
        <SortableList ids={ids} onMove={move}>
          {items.map((item, index) => (
            <Item
              key={ids[index]}
              id={ids[index] ?? ''}
              list={list}
              prefab={prefab}
              index={index}
              item={item}
            />
          ))}
        </SortableList>
      </div>
      {children}
    </Section>
  );
}

export function WiringView({ prefab }: { readonly prefab: PrefabRecord }): ReactElement {
  const session = useSession();
  const [isAdding, setAdding] = useState(false);

  const add = (label: string, list: List, edit: Edit<number>): void => {
    session.edit(label, edit, { then: (index) => session.select(prefab.id, [list, index]) });
  };
  return (
    <>
      <WiringList
        prefab={prefab}
        list="interactions"
        adder={(button) => cloneElement(button, { onClick: () => setAdding(true) })}
      >
        {isAdding && <NewInteraction prefab={prefab} onDone={() => setAdding(false)} />}
      </WiringList>
      <WiringList
        prefab={prefab}
        list="actions"
        adder={(button) => (
          <Picker
            label="Runtime"
            trigger={button}
            choices={RUNTIMES}
            onPick={(isNew) =>
              add('Add an action', 'actions', (draft) => addAction(draft, prefab.id, isNew))
            }
          />
        )}
      />
      <WiringList
        prefab={prefab}
        list="variables"
        adder={(button) => (
          <Picker
            label="Kind"
            trigger={button}
            choices={VARIABLE_CHOICES}
            onPick={(kind) =>
              add('Add a variable', 'variables', (draft) => addVariable(draft, prefab.id, kind))
            }
          />
        )}
      />
    </>
  );
}
