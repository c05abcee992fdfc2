import { Eye, EyeOff } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { isTrue, type Json } from '../../../../prefab/common/json';
import { valuesMatch } from '../../../../prefab/conditions';
import { nodeLabel } from '../../../../prefab/fields';
import { choicesOf, configurationOf } from '../../../../prefab/option-types';
import {
  type ChoiceFields,
  type OptionFields,
  viewChoice,
  viewOption,
} from '../../../../prefab/views';
import { Picker } from '../../../../ui/Picker';
import { useSession } from '../../../state/hooks';
import { Segmented, Switch } from '../../../widgets/choices';
import { TextInput } from '../../../widgets/inputs';
import type { ControlProps } from './control-props';

export const scalarText = (value: Json | undefined): string =>
  typeof value === 'object' ? JSON.stringify(value) : String(value ?? '');

export function textSettings(option: OptionFields): { placeholder: string; multiline: boolean } {
  const { placeholder, as } = viewOption(option).configuration;
  return { placeholder, multiline: as === 'MULTILINE' };
}

export function TextControl({ label, option, value, onChange }: ControlProps): ReactElement {
  return (
    <TextInput
      label={label}
      value={scalarText(value)}
      onChange={onChange}
      {...textSettings(option)}
    />
  );
}

const numberOf = (text: string): number | '' => (text === '' ? '' : Number(text));

export function NumberControl({ label, option, value, onChange }: ControlProps): ReactElement {
  // Kept as typed, or "1.0" would turn into "1" on the way to "1.05".
  const [typed, setTyped] = useState('');
  const type = (text: string, isTyping?: boolean): void => {
    setTyped(text);
    onChange(numberOf(text), isTyping);
  };
  return (
    <TextInput
      type="number"
      label={label}
      value={numberOf(typed) === value ? typed : scalarText(value)}
      placeholder={textSettings(option).placeholder}
      onChange={type}
    />
  );
}

export function ToggleControl({ label, option, value, onChange }: ControlProps): ReactElement {
  const isOn = isTrue(value);
  if (configurationOf(option).as !== 'VISIBILITY')
    return <Switch label={label} isOn={isOn} onChange={onChange} />;
  const choices = [
    {
      value: true,
      label: (
        <>
          <Eye /> Shown
        </>
      ),
    },
    {
      value: false,
      label: (
        <>
          <EyeOff /> Hidden
        </>
      ),
    },
  ];
  return <Segmented label={label} choices={choices} value={isOn} onChange={onChange} />;
}

const choiceLabel = (choice: ChoiceFields): string =>
  viewChoice(choice).name || scalarText(choice.value);

/** How many characters wide a button group is, to tell whether it fits. */
export const buttonGroupWidth = (option: OptionFields): number =>
  choicesOf(option).reduce((width, choice) => width + choiceLabel(choice).length + 2, 0);

const WIDEST_BUTTON_GROUP = 46;

export function ChoiceControl({ label, option, value, onChange }: ControlProps): ReactElement {
  const choices = choicesOf(option).map((choice) => ({
    value: choice.value ?? '',
    label: choiceLabel(choice),
  }));
  const chosen = choices.find((choice) => valuesMatch(choice.value, value));
  if (
    configurationOf(option).as === 'BUTTONGROUP' &&
    choices.length > 0 &&
    buttonGroupWidth(option) <= WIDEST_BUTTON_GROUP
  ) {
    return <Segmented label={label} choices={choices} value={chosen?.value} onChange={onChange} />;
  }
  return (
    <Picker
      label={label}
      choices={choices}
      isChosen={(each) => each === chosen?.value}
      onPick={onChange}
      placeholder={scalarText(value) || undefined}
    />
  );
}

export function ChildControl({ label, node, value, onChange }: ControlProps): ReactElement {
  const { read } = useSession().doc;
  const choices = node.children.map((id, index) => ({
    value: index + 1,
    label: `${index + 1}. ${nodeLabel(read.node(id).fields)}`,
  }));
  return (
    <Picker
      label={label}
      choices={choices}
      isChosen={(position) => valuesMatch(position, value)}
      onPick={onChange}
      placeholder={scalarText(value) || undefined}
      emptyText="This node has no children yet."
    />
  );
}
