import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { removeChoice } from '../../../../document/edits/options';
import type { NodeRecord } from '../../../../document/records';
import { updateFields } from '../../../../document/update-fields';
import { type Json, moveItem } from '../../../../prefab/common/json';
import { camelCase, uniqueName } from '../../../../prefab/common/names';
import { quote } from '../../../../prefab/common/quoting';
import { optionIn } from '../../../../prefab/fields';
import { withChoiceValue } from '../../../../prefab/option-keys';
import { choicesOf } from '../../../../prefab/option-types';
import { viewChoice } from '../../../../prefab/views';
import { removeWithConfirmation } from '../../../state/confirm-removal';
import { fieldSetter } from '../../../state/field-edits';
import { useSession } from '../../../state/hooks';
import { Field } from '../../../widgets/form';
import { IconButton } from '../../../widgets/IconButton';
import { DraftInput, TextInput } from '../../../widgets/inputs';
import { SortableItem, SortableList } from '../../../widgets/SortableList';
import { scalarText } from '../../option-fields/controls/basic-controls';

/** Converts typed text to the type that the choice's value had before. */
function withSameType(text: string, before: Json | undefined): Json {
  if (typeof before === 'number' && Number.isFinite(Number(text))) return Number(text);
  return typeof before === 'boolean' && ['true', 'false'].includes(text) ? text === 'true' : text;
}

export function ChoicesEditor({
  node,
  index,
}: {
  readonly node: NodeRecord;
  readonly index: number;
}): ReactElement {
  const session = useSession();
  const path = ['options', index, 'configuration', 'allowedInput'];
  const choices = choicesOf(optionIn(node.fields, index));
  const setAll = fieldSetter(session, node.id, path, 'choices');
  const values = choices.map(({ value }) => scalarText(value));

  const add = (): void => {
    const name = uniqueName(
      'Choice',
      choices.map((choice) => viewChoice(choice).name),
      ' ',
    );
    setAll([...choices, { name, value: uniqueName(camelCase(name), values) }]);
  };
  const setValue = (position: number, text: string): void =>
    session.edit('Change a choice', (draft) =>
      updateFields(draft, node.id, (fields) =>
        withChoiceValue(fields, index, position, withSameType(text, choices[position]?.value)),
      ),
    );
  const whyRefused = (text: string): string | undefined => {
    if (text === '') return 'Needs a value.';
    return values.includes(text) ? 'Already used.' : undefined;
  };
  return (
    <Field label="Choices: name and value" stacked>
      <div className="stack">
        <SortableList
          ids={choices.map((_, position) => String(position))}
          onMove={(from, to) => setAll(moveItem(choices, from, to))}
        >
          {choices.map((choice, position) => (
            <SortableItem
              key={position}
              id={String(position)}
              label={`choice ${position + 1}`}
              className="choice-row"
            >
              {(handle) => (
                <>
                  {handle}
                  <TextInput
                    label={`Name of choice ${position + 1}`}
                    value={viewChoice(choice).name}
                    onChange={fieldSetter(
                      session,
                      node.id,
                      [...path, position, 'name'],
                      'a choice',
                    )}
                  />
                  <DraftInput
                    label={`Value of choice ${position + 1}`}
                    isCode
                    value={scalarText(choice.value)}
                    whyRefused={whyRefused}
                    onCommit={(text) => setValue(position, text)}
                  />
                  <IconButton
                    icon={X}
                    label={`Remove choice ${position + 1}`}
                    onClick={() =>
                      void removeWithConfirmation(session, {
                        action: 'Remove',
                        subject: quote(viewChoice(choice).name),
                        edit: (draft) => removeChoice(draft, node.id, index, position),
                      })
                    }
                  />
                </>
              )}
            </SortableItem>
          ))}
        </SortableList>
        <button type="button" className="button quiet small add" onClick={add}>
          <Plus /> Add choice
        </button>
      </div>
    </Field>
  );
}
