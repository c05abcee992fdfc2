import type { ReactElement } from 'react';
import type { NodeRecord } from '../../../../document/records';
import { getIn, type Json, type JsonObject, type Path } from '../../../../prefab/common/json';
import { componentRefIn } from '../../../../prefab/conditions';
import { nodeLabel, optionLabel, optionsOf, refIdOf } from '../../../../prefab/fields';
import { valueOf, variableText } from '../../../../prefab/option-types';
import { type NodeFields, viewCondition, viewOption } from '../../../../prefab/views';
import type { Choice } from '../../../../ui/picker-props';
import { fieldSetter } from '../../../state/field-edits';
import { useSession } from '../../../state/hooks';
import { Segmented } from '../../../widgets/choices';
import { Field } from '../../../widgets/form';
import { TextInput } from '../../../widgets/inputs';
import { TextPicker } from '../../../widgets/TextPicker';
import { ValueControl } from '../../option-fields/controls/ValueControl';
import { type ShownOption, shownOption } from '../../option-fields/shown-option';

const KINDS = [
  { value: undefined, label: 'Always' },
  { value: 'SHOW', label: 'Show if' },
  { value: 'HIDE', label: 'Hide if' },
];

export function keyChoices(node: NodeFields, except: Json | undefined): Choice<string>[] {
  return optionsOf(node)
    .filter(({ key }) => key !== except)
    .map((option) => ({
      value: viewOption(option).key,
      label: optionLabel(option),
      hint: viewOption(option).key,
    }));
}

/** A condition compares a VARIABLE with plain text, and anything else with a value of its kind. */
function comparableValue({ option }: ShownOption): Json {
  return option.type === 'VARIABLE' ? variableText(option.value) : (valueOf(option) ?? '');
}

interface ConditionFieldsProps {
  readonly node: NodeRecord;
  /** Where the condition is in the node. */
  readonly path: Path;
  /** The key of the option that has the condition. */
  readonly ownKey?: Json;
}

export function ConditionFields({ node, path, ownKey }: ConditionFieldsProps): ReactElement {
  const session = useSession();
  const { read } = session.doc;
  const condition = viewCondition(getIn(node.fields, path)).json;
  const set = fieldSetter(session, node.id, path, 'condition');
  const setValue = fieldSetter(session, node.id, [...path, 'value'], 'condition');
  const choices = keyChoices(node.fields, ownKey);

  const shownFor = (key: Json | undefined): ShownOption | undefined => {
    const index = optionsOf(node.fields).findIndex((option) => option.key === key);
    return index < 0 ? undefined : shownOption(read, node, index);
  };
  const conditionOn = (type: Json | undefined, option: string): JsonObject => {
    const shown = shownFor(option);
    return { type, option, comparator: 'EQ', value: shown ? comparableValue(shown) : '' };
  };
  const setKind = (type: string | undefined): void => {
    if (type === undefined) set(undefined);
    else
      set(
        condition.option === undefined
          ? conditionOn(type, choices[0]?.value ?? '')
          : { ...condition, type },
      );
  };

  const compared = shownFor(condition.option);
  const valueControl = (): ReactElement => {
    if (condition.comparator === 'EQ_COMPONENT_ID') {
      const children = (compared?.node.children ?? [])
        .map((id) => read.node(id).fields)
        .filter(refIdOf);
      const childChoices = children.map((child) => ({
        value: refIdOf(child),
        label: nodeLabel(child),
      }));
      return (
        <TextPicker
          label="Compared child"
          value={componentRefIn(condition.value)}
          choices={childChoices}
          onChange={(componentId) => setValue({ ref: { componentId } })}
        />
      );
    }
    if (!compared || compared.option.type === 'VARIABLE') {
      return (
        <TextInput
          label="Compared value"
          value={variableText(condition.value)}
          placeholder="Empty"
          onChange={setValue}
        />
      );
    }
    return (
      <ValueControl
        label="Compared value"
        option={compared.option}
        node={compared.node}
        value={condition.value}
        onChange={setValue}
      />
    );
  };
  const hasCondition = Object.keys(condition).length > 0;
  return (
    <>
      <Field label="Visible">
        <fieldset
          disabled={choices.length === 0 && !hasCondition}
          title={choices.length === 0 ? 'A condition needs another option to look at' : undefined}
        >
          <Segmented
            label="Visible"
            choices={KINDS}
            value={hasCondition ? viewCondition(condition).type : undefined}
            onChange={setKind}
          />
        </fieldset>
      </Field>
      {hasCondition && (
        <>
          <Field label="Option">
            <TextPicker
              label="Compared option"
              value={viewCondition(condition).option}
              choices={choices}
              onChange={(key) => set(conditionOn(condition.type, key))}
            />
          </Field>
          <Field label="Equals">{valueControl()}</Field>
        </>
      )}
    </>
  );
}
