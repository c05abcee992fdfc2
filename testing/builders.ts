// Short ways to write prefabs and components in tests.

export const option = (key, more = {}) => ({ key, label: key, type: 'TEXT', value: '', ...more });

export const component = (name, more = {}, descendants = []) => ({
  name,
  options: [],
  ...more,
  descendants,
});

export const wrapper = (options, descendants, more = {}) => ({
  type: 'WRAPPER',
  options,
  ...more,
  descendants,
});

export const partial = (more = {}) => ({ type: 'PARTIAL', partialId: '', ...more });

export const link = (key, componentId, optionId, more = {}) => ({
  key,
  label: key,
  type: 'LINKED_OPTION',
  value: { ref: { componentId, optionId } },
  ...more,
});

export const prefab = (structure, more = {}) => ({
  name: 'Sample',
  icon: 'PanelIcon',
  category: 'CONTENT',
  ...more,
  structure,
});

export const showIf = (key, value) => ({ type: 'SHOW', option: key, comparator: 'EQ', value });

export const template = (name, type, allowedTypes, more = {}) => ({
  name,
  type,
  allowedTypes,
  orientation: 'HORIZONTAL',
  jsx: '<div />',
  styles: '() => () => ({})',
  ...more,
});

export const COMPONENTS = [
  template('Box', 'CONTAINER', ['CONTAINER', 'CONTENT']),
  template('Row', 'CONTAINER', ['COLUMN']),
  template('Column', 'COLUMN', ['CONTAINER', 'CONTENT']),
  template('Text', 'CONTENT', []),
  template('Button', 'CONTENT', [], { styleType: 'BUTTON' }),
];
