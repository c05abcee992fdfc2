import {
  dropdown,
  hideIf,
  number,
  property,
  showIf,
  text,
  toggle,
  variable,
} from '@betty-blocks/component-sdk';
import { define } from './define';

const field = (label: string) => ({
  property: property('Property'),
  label: variable('Label', { value: [label] }),
});

const guidance = { hint: variable('Hint'), required: toggle('Required') };

export const TextInput = define(
  'TextInput',
  {
    ...field('Text field'),
    kind: dropdown(
      'Kind',
      [
        ['Text', 'text'],
        ['Long text', 'multiline'],
        ['Email address', 'email'],
        ['Password', 'password'],
        ['Number', 'number'],
        ['Date', 'date'],
      ],
      { value: 'text' },
    ),
    value: variable('Value', { configuration: { condition: hideIf('kind', 'EQ', 'number') } }),
    number: number('Number', { configuration: { condition: showIf('kind', 'EQ', 'number') } }),
    placeholder: text('Placeholder'),
    ...guidance,
  },
  [{ label: 'Guidance', members: ['placeholder', 'hint', 'required'] }],
);

export const SelectInput = define(
  'SelectInput',
  {
    ...field('Select'),
    property: property('Property', { configuration: { allowedKinds: ['LIST', 'BELONGS_TO'] } }),
    choices: variable('Choices, one per line', {
      value: ['Low\nMedium\nHigh'],
      configuration: { as: 'MULTILINE' },
    }),
    placeholder: text('Placeholder', { value: 'Choose one' }),
    ...guidance,
  },
  [{ label: 'Guidance', members: ['placeholder', 'hint', 'required'] }],
);

export const Checkbox = define(
  'Checkbox',
  {
    ...field('Checkbox'),
    checked: toggle('Checked at start'),
    ...guidance,
  },
  [{ label: 'Guidance', members: ['hint', 'required'] }],
);
