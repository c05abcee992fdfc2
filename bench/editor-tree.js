// The tree that both editors get: five children a container, filled level by level.
export const OPTION_KEYS = [
  'words',
  'name',
  'color',
  ...Array.from({ length: 15 }, (_, index) => `extra${index}`),
];

export const BOX_STYLE = { padding: 2, border: '1px solid #ddd' };

const childrenOf = (number, count) =>
  [1, 2, 3, 4, 5].map((step) => number * 5 + step).filter((child) => child < count);

const valuesOf = (number) => ({
  ...Object.fromEntries(OPTION_KEYS.map((key) => [key, `${key} ${number}`])),
  name: `node${number}`,
  color: '#334',
});

function buildTree(count, makeNode, number = 0) {
  const children = childrenOf(number, count).map((child) => buildTree(count, makeNode, child));
  return makeNode(children.length > 0 ? 'Box' : 'Text', valuesOf(number), children);
}

export function puckData(count) {
  const makeNode = (type, values, children) => ({
    type,
    props: { ...values, id: values.name, ...(type === 'Box' && { children }) },
  });
  return { root: { props: {} }, content: [buildTree(count, makeNode)] };
}

const template = (name, allowedTypes, jsx, style) => ({
  name,
  type: 'CONTENT',
  allowedTypes,
  orientation: 'HORIZONTAL',
  jsx,
  styles: `() => () => ({ root: { ...${JSON.stringify(style)}, color: ({ options }) => options.color } })`,
});

/** The files of a bundle. */
export function ourSet(count) {
  const makeNode = (name, values, descendants) => ({
    name,
    label: values.name,
    options: Object.entries(values).map(([key, value]) => ({
      type: 'TEXT',
      key,
      label: key,
      value,
    })),
    descendants,
  });
  return {
    'prefabs.json': [
      {
        name: 'Large',
        icon: 'PanelIcon',
        category: 'CONTENT',
        structure: [buildTree(count, makeNode)],
      },
    ],
    'templates.json': [
      template(
        'Box',
        ['CONTENT'],
        '<div data-name={options.name} className={classes.root}>{children}</div>',
        BOX_STYLE,
      ),
      template(
        'Text',
        [],
        '<p data-name={options.name} className={classes.root}>{options.words}</p>',
        { margin: 0 },
      ),
    ],
  };
}
