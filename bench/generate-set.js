// Writes an SDK source set with the proportions of the vendor's (see docs/performance.md): most of
// its lines are page prefabs that spell their options out, and most of its built size is child
// templates, repeated.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const SHAPE = {
  components: 66,
  documentedComponents: 7,
  interactions: 8,
  plainPrefabs: 90,
  plainPopups: 16,
  pages: 19,
  pagePopups: 18,
  partials: 3,
  nodesPerPage: 56,
  optionsPerComponent: 18,
};

const SDK = '@betty-blocks/component-sdk';
const range = (count) => Array.from({ length: count }, (_, index) => index);
const indent = (text) => text.replace(/^(?=.)/gm, '  ');
const block = (open, lines, close) => `${open}\n${indent(lines.join('\n'))}\n${close}`;
const partName = (number) => `Part${number % SHAPE.components}`;

function optionSource(index, salt) {
  const label = `'Setting ${index}'`;
  const condition = block('configuration: {', ["condition: showIf('key0', 'EQ', 'b'),"], '},');
  const choices = ['a', 'b', 'c', 'd'].map(
    (value) => `{ name: '${value.toUpperCase()}', value: '${value}' },`,
  );
  const configuration = block(
    'configuration: {',
    ["as: 'BUTTONGROUP',", "dataType: 'string',", block('allowedInput: [', choices, '],')],
    '},',
  );
  const kinds = [
    () => block("option('CUSTOM', {", [`label: ${label},`, "value: 'a',", configuration], '})'),
    () => block(`variable(${label}, {`, [`value: ['Text ${salt}'],`, condition], '})'),
    () => block(`sizes(${label}, {`, ["value: ['0rem', 'M', '0rem', 'M'],"], '})'),
    () => block(`color(${label}, {`, ['value: ThemeColor.PRIMARY,'], '})'),
    () => block(`toggle(${label}, {`, [`value: ${salt % 2 === 0},`], '})'),
    () =>
      block(
        `size(${label}, {`,
        [`value: '${salt % 90}px',`, block('configuration: {', ["as: 'UNIT',"], '},')],
        '})',
      ),
  ];
  return `key${index}: ${kinds[index % kinds.length]()},`;
}

const HELPERS = 'color, option, showIf, size, sizes, ThemeColor, toggle, variable';

function structureFiles(number) {
  const name = partName(number);
  const options = range(SHAPE.optionsPerComponent).map((index) => optionSource(index, number));
  return {
    [`prefabs/structures/${name}/options/advanced.ts`]: `import { ${HELPERS} } from '${SDK}';\n\n${block('export const advanced = {', options.slice(-2), '};')}\n`,
    [`prefabs/structures/${name}/options/index.ts`]: `import { ${HELPERS} } from '${SDK}';\nimport { advanced } from './advanced';\n\n${block(`export const options${name} = {`, [...options.slice(0, -2), '...advanced,'], '};')}\n`,
    [`prefabs/structures/${name}/index.ts`]: `import { component, PrefabReference } from '${SDK}';
import { Configuration } from '../../../configuration';
import { options${name} } from './options';

export { options${name} };

export const ${name} = (config: Configuration, descendants: PrefabReference[] = []) => {
  const options = { ...(config.options || options${name}) };
  const optionCategories = [{ label: 'Advanced', expanded: false, members: ['key16', 'key17'] }];
  return component('${name}', { options, ref: config.ref, optionCategories }, descendants);
};
`,
  };
}

function nodeSource(number, size, spellsOut) {
  const name = partName(number);
  const overrides = range(spellsOut).map((index) => optionSource(index, number));
  // A few nodes of a real page hold most of its built size, as child templates.
  const templates =
    number % 28 === 3 && spellsOut > 2
      ? [
          "add: addChild('Add', { value: { children: templates, addChildWizardType: 'ChildSelector' } }),",
        ]
      : [];
  const config = block(
    '{',
    [
      `ref: { id: '#node${number}' },`,
      block('options: {', [`...options${name},`, ...overrides, ...templates], '},'),
    ],
    '},',
  );
  const first = Math.ceil((size - 1) * 0.8);
  const children = [
    [number + 1, first],
    [number + 1 + first, size - 1 - first],
  ]
    .filter(([, count]) => count > 0)
    .map(([start, count]) => `${nodeSource(start, count, spellsOut)},`);
  return block(`${name}(`, [config, children.length > 0 ? block('[', children, '],') : '[],'], ')');
}

/** No two are alike, as in a real set. Our checks would parse a repeated text only once. */
function popupSource(name, steps) {
  const states = range(steps).map(
    (step) => `const [value${step}, setValue${step}] = React.useState<string>('');`,
  );
  const fields = range(steps).map(
    (step) => `<Field
  label="Question ${step} of ${name}"
  error={failed && !value${step} && <Text color="#e82600">Choose a model</Text>}
>
  <ModelSelector
    value={value${step}}
    onChange={(id: string) => {
      setFailed(false);
      setValue${step}(id);
    }}
  />
</Field>`,
  );
  const writes = range(steps).map(
    (step) => `const target${step} = find('#node${step}', prefab.structure);
if (target${step} && value${step}) {
  setOption(target${step}, 'key1', (original: PrefabComponentOption) => ({
    ...original,
    value: [value${step}],
    configuration: { as: 'MULTILINE' },
  }));
}`,
  );
  const search = `const find = (id: string, nodes: PrefabReference[]): PrefabComponent | undefined => {
  for (const node of nodes) {
    if (node.type !== 'COMPONENT') continue;
    const found = node.ref?.id === id ? node : find(id, node.descendants);
    if (found) return found;
  }
  return undefined;
};`;
  const footer = block(
    '<Footer',
    ['onClose={close}', block('onSave={() => {', [...writes, 'save(prefab);'], '}}')],
    '/>',
  );
  return block(
    'const beforeCreate = ({\n  components: { Content, Field, Footer, ModelSelector, Text },\n  helpers: { setOption },\n  prefab,\n  save,\n  close,\n}: BeforeCreateArgs) => {',
    [
      'const [failed, setFailed] = React.useState(false);',
      ...states,
      search,
      block(
        'return (',
        [block('<>', [block('<Content>', fields, '</Content>'), footer], '</>')],
        ');',
      ),
    ],
    '};',
  );
}

function prefabSource({ name, number, size, popupSteps, isPage, depth = '.' }) {
  const tree = nodeSource(number, size, isPage ? 5 : 1);
  const used = [...new Set(tree.match(/\b(options)?Part\d+/g))];
  return `import * as React from 'react';
import { addChild, BeforeCreateArgs, Icon, prefab as makePrefab, PrefabComponent, PrefabComponentOption, PrefabReference, ${HELPERS} } from '${SDK}';
${block(
  'import {',
  used.map((each) => `${each},`),
  `} from '${depth}/structures';`,
)}
${isPage ? "import { templates } from './structures/templates';" : ''}

const attributes = { icon: Icon.PanelIcon, category: 'CONTENT'${isPage ? ", type: 'page'" : ''} };

${popupSteps ? popupSource(name, popupSteps) : 'const beforeCreate = undefined;'}

export default makePrefab('${name}', attributes, beforeCreate, [\n${indent(tree)},\n]);
`;
}

function componentSource(number) {
  const keys = range(SHAPE.optionsPerComponent).map((index) => `key${index}`);
  const handlers = range(20).map(
    (index) => `const [state${index}, setState${index}] = useState(${keys[index % keys.length]});
B.defineFunction('Set${index}', (event) => setState${index}(event.target.value));
const part${index} = (
  <span className={classes.rule${index}} onClick={(event) => B.triggerEvent('onPart${index}', event)}>
    {env === 'dev' ? 'Sample' : String(state${index})}
  </span>
);`,
  );
  const documented =
    "/**\n * @name Filter\n * @param {Property} property\n * @returns {Void}\n */\nB.defineFunction('Filter', () => undefined);";
  const rules = range(12).map((index) =>
    block(
      `rule${index}: {`,
      [
        "display: 'inline-flex',",
        'color: ({ options: { key3 } }) => style.getColor(key3),',
        'marginTop: ({ options: { key2 } }) => style.getSpacing(key2[0]),',
        block(
          '[`@media ${mediaMinWidth(600)}`]: {',
          ["marginTop: ({ options: { key2 } }) =>\n  style.getSpacing(key2[0], 'Portrait'),"],
          '},',
        ),
      ],
      '},',
    ),
  );
  const body = [
    'const { env } = B;',
    block(
      'const {',
      keys.map((key) => `${key},`),
      '} = options;',
    ),
    ...(number < SHAPE.documentedComponents ? [documented] : []),
    ...handlers,
    block(
      'return (',
      [block('<div>', [...range(12).map((index) => `{part${index}}`), '{children}'], '</div>')],
      ');',
    ),
  ];
  return `${block(
    '(() => ({',
    [
      `name: '${partName(number)}',`,
      "type: 'CONTAINER_COMPONENT',",
      "allowedTypes: ['CONTAINER_COMPONENT'],",
      "orientation: 'HORIZONTAL',",
      block('jsx: (() => {', body, '})(),'),
      block(
        'styles: (B) => (theme) => {',
        [
          'const { mediaMinWidth, Styling } = B;',
          'const style = new Styling(theme);',
          block('return {', rules, '};'),
        ],
        '},',
      ),
    ],
    '}))();',
  )}\n`;
}

/** `scale` multiplies the number of prefabs. */
export function generateSet(folder, scale = 1) {
  const parts = range(SHAPE.components);
  const files = Object.assign({}, ...parts.map(structureFiles), {
    'configuration.ts': `import { OptionProducer } from '${SDK}';\n\nexport interface Configuration {\n  options?: Record<string, OptionProducer>;\n  ref?: { id: string };\n}\n`,
    'prefabs/structures/index.ts': parts
      .map((number) => `export * from './${partName(number)}';\n`)
      .join(''),
    'prefabs/structures/templates.ts': `import * as parts from '.';\n\nconst all = [${parts.map((number) => `parts.${partName(number)}({})`).join(', ')}];\n\nexport const templates = [...all, ...all, ...all.slice(0, 50)];\n`,
  });
  for (const number of parts) files[`components/part${number}.js`] = componentSource(number);
  for (const number of range(SHAPE.interactions)) {
    files[`interactions/scale${number}.ts`] =
      `function scale${number}({ amount }: { amount: number }): number {\n  return amount * ${number};\n}\n`;
  }
  for (const number of range(SHAPE.plainPrefabs * scale)) {
    const hasPopup = number % SHAPE.plainPrefabs < SHAPE.plainPopups;
    files[`prefabs/item${number}.tsx`] = prefabSource({
      name: `Item ${number}`,
      number,
      size: 1 + (number % 2),
      popupSteps: hasPopup ? 8 : 0,
    });
  }
  for (const number of range(SHAPE.pages * scale)) {
    const hasPopup = number % SHAPE.pages < SHAPE.pagePopups;
    files[`prefabs/page${number}.tsx`] = prefabSource({
      name: `Page ${number}`,
      number,
      size: SHAPE.nodesPerPage,
      popupSteps: hasPopup ? 36 : 0,
      isPage: true,
    });
  }
  for (const number of range(SHAPE.partials * scale)) {
    files[`prefabs/partials/piece${number}.tsx`] = prefabSource({
      name: `Piece ${number}`,
      number,
      size: 10,
      depth: '..',
    });
  }
  for (const [path, text] of Object.entries(files)) {
    const target = join(folder, 'src', path);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
  }
}

/** Puts the set to be measured in a folder: a copy of `BENCH_SET`, or else the generated one. */
export function placeSet(folder) {
  if (process.env.BENCH_SET) cpSync(process.env.BENCH_SET, folder, { recursive: true });
  else generateSet(folder);
  return folder;
}
