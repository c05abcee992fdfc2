import {
  dropdown,
  filter,
  hideIf,
  model,
  option,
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

// A form with an action of the application knows its inputs by this. A pop-up fills it in.
const actionInput = {
  actionVariableId: option('ACTION_JS_VARIABLE', { label: 'Action input variable', value: '' }),
};

const guidance = { hint: variable('Hint'), required: toggle('Required') };

const advanced = { label: 'Advanced', members: ['actionVariableId'] };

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
        ['Date and time', 'datetime-local'],
        ['Time', 'time'],
        ['Phone number', 'tel'],
        ['Web address', 'url'],
        ['Hidden', 'hidden'],
      ],
      { value: 'text' },
    ),
    value: variable('Value', { configuration: { condition: hideIf('kind', 'EQ', 'number') } }),
    number: number('Number', { configuration: { condition: showIf('kind', 'EQ', 'number') } }),
    placeholder: text('Placeholder'),
    ...guidance,
    ...actionInput,
  },
  [{ label: 'Guidance', members: ['placeholder', 'hint', 'required'] }, advanced],
);

export const SelectInput = define(
  'SelectInput',
  {
    ...field('Select'),
    property: property('Property', { configuration: { allowedKinds: ['LIST', 'BELONGS_TO'] } }),
    kind: dropdown(
      'Shown as',
      [
        ['Drop-down', 'dropdown'],
        ['Radio buttons', 'radio'],
        ['List, to choose several', 'multiple'],
      ],
      { value: 'dropdown' },
    ),
    choices: variable('Choices, one per line', {
      value: ['Low\nMedium\nHigh'],
      configuration: { as: 'MULTILINE' },
    }),
    value: variable('Value'),
    placeholder: text('Placeholder', { value: 'Choose one' }),
    ...guidance,
    ...actionInput,
  },
  [{ label: 'Guidance', members: ['placeholder', 'hint', 'required'] }, advanced],
);

export const Checkbox = define(
  'Checkbox',
  {
    ...field('Checkbox'),
    checked: toggle('Checked at start'),
    value: variable('Value'),
    ...guidance,
    ...actionInput,
  },
  [{ label: 'Guidance', members: ['hint', 'required'] }, advanced],
);

export const Upload = define('Upload', {
  ...field('File'),
  accept: text('File types'),
  ...actionInput,
});

export const ActionForm = define('ActionForm', {
  model: model('Model'),
  actionId: option('ACTION_JS', { label: 'Action', value: '' }),
  recordVariable: option('ACTION_JS_VARIABLE', { label: 'Record variable', value: '' }),
});

export const Action = define('Action', {
  actionId: option('ACTION_JS', { label: 'Action', value: '' }),
  runsFor: variable('Run at once if this has a value'),
});

export const DataContainer = define('DataContainer', {
  model: model('Model'),
  filter: filter('Filter', { configuration: { dependsOn: 'model' } }),
});
