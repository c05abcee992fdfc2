// The trees that both editors get, filled level by level.
export const OPTION_KEYS = [
  'words',
  'name',
  'color',
  ...Array.from({ length: 15 }, (_, index) => `extra${index}`),
];

export const BOX_STYLE = { padding: 2, border: '1px solid #ddd' };

export const deepTree = (count) => ({ count, width: 5 });
export const wideTree = (count) => ({ count, width: count - 1 });

const childrenOf = (number, { count, width }) =>
  Array.from({ length: width }, (_, step) => number * width + step + 1).filter(
    (child) => child < count,
  );

const valuesOf = (number) => ({
  ...Object.fromEntries(OPTION_KEYS.map((key) => [key, `${key} ${number}`])),
  name: `node${number}`,
  color: '#334',
});

function buildTree(tree, makeNode, number = 0) {
  const children = childrenOf(number, tree).map((child) => buildTree(tree, makeNode, child));
  return makeNode(children.length > 0 ? 'Box' : 'Text', valuesOf(number), children);
}

export function puckData(tree) {
  const makeNode = (type, values, children) => ({
    type,
    props: { ...values, id: values.name, ...(type === 'Box' && { children }) },
  });
  return { root: { props: {} }, content: [buildTree(tree, makeNode)] };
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
export function ourSet(tree) {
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
        structure: [buildTree(tree, makeNode)],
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
