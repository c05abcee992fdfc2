// Small source files, as authors write them.

export const classicPrefab = (name, more = '') =>
  `(() => ({\n  name: '${name}',\n  icon: 'PanelIcon',\n  category: 'CONTENT',\n  ${more}\n  structure: [],\n}))();\n`;

export const sdkPrefab = (
  name,
  before = '',
  structure = '',
) => `import { component, Icon, prefab, text } from '@betty-blocks/component-sdk';
${before}
export default prefab('${name}', { icon: Icon.PanelIcon, category: 'CONTENT' }, undefined, [${structure}]);
`;

export const classicComponent = (name, jsx = '<div />') =>
  `(() => ({\n  name: '${name}',\n  type: 'CONTENT',\n  allowedTypes: [],\n  orientation: 'HORIZONTAL',\n  jsx: ${jsx},\n  styles: () => () => ({}),\n}))();\n`;
