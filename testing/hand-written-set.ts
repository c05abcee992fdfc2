// A small set as people write one, with every trap that editing source in place must get past.
import { classicComponent } from './source-files';

const SDK = '@betty-blocks/component-sdk';

const STRUCTURES = {
  'src/utils.ts': `import { OptionProducer, PrefabComponentOption, showIfTrue } from '${SDK}';

export const changeOption =
  (produce: OptionProducer, changes: Partial<PrefabComponentOption>) =>
  (key: string) =>
    ({ ...produce(key), ...changes }) as PrefabComponentOption;

export const onlyWith = (key: string) => ({
  configuration: { condition: showIfTrue(key) },
});
`,
  'src/prefabs/structures/settings.ts': `import { OptionCategory, OptionProducer, PrefabComponentStyle } from '${SDK}';

export interface Settings {
  label?: string;
  caption?: string;
  ref?: { id: string };
  style?: PrefabComponentStyle;
  options?: Record<string, OptionProducer>;
  optionCategories?: OptionCategory[];
}
`,
  'src/prefabs/structures/testing.ts': `import { variable } from '${SDK}';

export const testing = (name: string) => ({
  testId: variable('Test id', { value: [name] }),
});
`,
  'src/prefabs/structures/Panel/options.ts': `import {
  buttongroup,
  color,
  showIf,
  sizes,
  ThemeColor,
  toggle,
} from '${SDK}';
import { onlyWith } from '../../../utils';
import { testing } from '../testing';

export const panelCategories = [
  { label: 'Look', expanded: false, members: ['tint', 'padding'] },
  // Few builders need these.
  { label: 'Testing', expanded: false, members: ['testId'] },
];

export const panelOptions = {
  // Rows suit most pages.
  flow: buttongroup(
    'Flow',
    [
      ['Row', 'row'],
      ['Column', 'column'], // for phones
      ['Grid', 'grid'],
    ],
    { value: 'row' },
  ),
  wraps: toggle('Wraps', {
    value: true,
    configuration: {
      condition: showIf('flwo', 'EQ', 'row'),
    },
  }),
  isTinted: toggle('Tinted'),
  tint: color('Tint', { value: ThemeColor.LIGHT, ...onlyWith('isTinted') }),
  padding: sizes('Padding', { value: ['M', 'M', 'M', 'M'] }), // clockwise

  ...testing('Panel'),
};
`,
  'src/prefabs/structures/Panel/index.ts': `import { component, PrefabReference } from '${SDK}';
import { Settings } from '../settings';
import { panelCategories, panelOptions } from './options';

export const Panel = (settings: Settings, children: PrefabReference[] = []) => {
  const options = { ...(settings.options || panelOptions) };
  const style = { ...settings.style };
  const { label, ref, optionCategories = panelCategories } = settings;
  return component(
    'Panel',
    { options, style, label, ref, optionCategories },
    children,
  );
};
`,
  // It takes an option's value under another name, changes one on the way, and ignores a style.
  'src/prefabs/structures/Note.ts': `import { component, font, text, variable } from '${SDK}';
import { changeOption } from '../../utils';
import { Settings } from './settings';
import { testing } from './testing';

export const noteOptions = {
  words: variable('Words', { value: ['A note'] }),
  type: font('Type', { value: 'Body1' }),
  tag: text('Tag', { value: 'p' }),
  ...testing('Note'),
};

export const Note = ({ label, ref, caption, ...rest }: Settings) => {
  const options = { ...(rest.options || noteOptions) };
  if (caption) {
    options.words = changeOption(options.words, { value: [caption] });
  }
  // Only spans are allowed here.
  options.tag = changeOption(options.tag, { value: 'span' });
  return component('Note', { label, ref, options }, []);
};
`,
  // No prefab uses it yet.
  'src/prefabs/structures/Rule.ts': `import { component, number } from '${SDK}';
import { Settings } from './settings';

export const ruleOptions = { weight: number('Weight', { value: '1' }) };

export const Rule = ({ options = ruleOptions, label }: Settings) =>
  component('Rule', { options, label }, []);
`,
  // The usual shape of an add-on: options that only one prefab uses.
  'src/prefabs/structures/Clock/options.ts': `import { color, number, option, ThemeColor, toggle } from '${SDK}';
import { testing } from '../testing';

export const clockOptions = {
  // In the builder's own time zone.
  format: option('CUSTOM', {
    label: 'Format',
    value: '24',
    configuration: {
      as: 'DROPDOWN',
      dataType: 'string',
      allowedInput: [
        { name: '24 hours', value: '24' },
        { name: '12 hours', value: '12' },
      ],
    },
  }),
  ticks: toggle('Ticks'),
  interval: number('Interval', { value: '60' }),
  hands: color('Hands', { value: ThemeColor.DARK }),
  ...testing('Clock'),
};
`,
  'src/prefabs/structures/Clock/index.ts': `import { component } from '${SDK}';
import { Settings } from '../settings';
import { clockOptions } from './options';

export const Clock = ({ options = clockOptions, label, ref }: Settings) =>
  component('Clock', { options, label, ref }, []);
`,
  'src/prefabs/structures/index.ts': `export * from './Note';
export * from './Panel';
export * from './Panel/options';
export * from './Rule';
`,
  'src/prefabs/structures/smallPrint.ts': `import { Note } from './Note';

// Legal wants these two on every page.
export const smallPrint = [
  Note({ caption: 'Terms' }),
  Note({ caption: 'Privacy' }),
];
`,
  'src/prefabs/structures/confirm.tsx': `import { BeforeCreateArgs } from '${SDK}';

declare const React: any;

export const confirm = ({
  components: { Header, Footer },
  prefab,
  save,
}: BeforeCreateArgs): unknown => (
  <>
    {/* Shared by the cards. */}
    <Header title="Sure?" />
    <Footer onSave={() => save(prefab)} />
  </>
);
`,
};

const PREFABS = {
  'src/prefabs/clock.tsx': `import { Icon, prefab } from '${SDK}';
import { Clock } from './structures/Clock';

const attributes = {
  category: 'CONTENT',
  icon: Icon.TimePickerIcon,
};

export default prefab('Clock', attributes, undefined, [Clock({})]);
`,
  'src/prefabs/panel.tsx': `import { Icon, prefab } from '${SDK}';
import { Panel } from './structures';

const attributes = {
  category: 'LAYOUT',
  icon: Icon.PanelIcon, // until we have our own
  keywords: ['box'],
};

export default prefab('Panel', attributes, undefined, [Panel({})]);
`,
  'src/prefabs/card.tsx': `import {
  BeforeCreateArgs,
  Icon,
  InteractionType,
  linked,
  prefab,
  PrefabInteraction,
  sizes,
  toggle,
  variable,
  wrapper,
} from '${SDK}';
import { Note, noteOptions, Panel, panelOptions } from './structures';
import { smallPrint } from './structures/smallPrint';

declare const React: any;

const beforeCreate = ({
  components: { Header, Footer },
  prefab: card,
  save,
}: BeforeCreateArgs) => {
  // The wrapper comes first.
  const first = card.structure[0];
  return (
    <>
      <Header title="Card" />
      <Footer onSave={() => save({ ...card, structure: [first] })} />
    </>
  );
};

const interactions: PrefabInteraction[] = [
  // A click on the title hides the body.
  {
    name: 'Hide',
    sourceEvent: 'Click',
    type: InteractionType.Custom,
    ref: { sourceComponentId: '#title', targetComponentId: '#body' },
  },
];

const attributes = { category: 'CONTENT', icon: Icon.CardIcon, interactions };

const signature = Note({ label: 'Signature' });

export default prefab('Card', attributes, beforeCreate, [
  wrapper(
    {
      label: 'Card',
      options: {
        title: linked({
          label: 'Title',
          value: { ref: { componentId: '#title', optionId: '#words' } },
        }),
      },
    },
    [
      // Builders see this first.
      Note({
        label: 'Title',
        ref: { id: '#title' },
        options: {
          ...noteOptions,
          words: variable('Words', {
            ...noteOptions.words('words'),
            value: ['A title'],
            ref: { id: '#words' },
          }),
        },
      }),
      Panel(
        {
          label: 'Body',
          ref: { id: '#body' },
          options: {
            // This one has never had any effect.
            isTinted: toggle('Tinted', { value: true }),
            ...panelOptions,
            padding: sizes('Padding', { value: ['S', 'S', 'S', 'S'] }),
          },
        },
        [
          Note({ label: 'Lead', caption: 'In short' }), // keep it brief
          signature,
        ],
      ),
      Panel({ label: 'Foot' }, smallPrint),
    ],
  ),
]);
`,
  'src/prefabs/steps.tsx': `import { Icon, prefab as makePrefab } from '${SDK}';
import { Note, Panel } from './structures';
import { confirm } from './structures/confirm';
import { smallPrint } from './structures/smallPrint';

const names = ['One', 'Two', 'Three'];

/** A framed note. */
const tile = (caption: string) =>
  Panel({ label: \`\${caption} tile\` }, [Note({ caption })]);

export default makePrefab(
  'Steps',
  { category: 'CONTENT', icon: Icon.StepperIcon },
  confirm,
  [
    Panel(
      { label: 'List' },
      names.map((name) => Note({ label: name })),
    ),
    Panel({ label: 'Tiles' }, [tile('Left'), tile('Right')]),
    /* Last, as on every page. */
    ...smallPrint,
  ],
);
`,
  // Written on Windows, with tabs, double quotes, no semicolons and a byte-order mark.
  'src/prefabs/banner.tsx': `\uFEFFimport {Icon, prefab} from "${SDK}"
import {Note, Panel} from "./structures"
import {confirm} from "./structures/confirm"

export default prefab("Banner", {category: "CONTENT", icon: Icon.PanelIcon}, confirm, [
	Panel({label: "Strip"}, [
		Note({caption:   "Café"}) // spacing as it is
	])
])
`.replaceAll('\n', '\r\n'),
  'src/prefabs/note.ts': `import { Icon, prefab } from '${SDK}';
import { Note } from './structures/Note';

const attributes = { category: 'CONTENT', icon: Icon.ParagraphIcon };

export default prefab('Note', attributes, undefined, [Note({})]);
`,
  'src/prefabs/board.tsx': `import { addChild, component, Icon, prefab } from '${SDK}';
import note from './note';

const options = {
  add: addChild('Add a note', {
    value: { children: [note], addChildWizardType: 'ChildSelector' },
  }),
};

export default prefab(
  'Board',
  { category: 'LAYOUT', icon: Icon.GridIcon },
  undefined,
  [component('Board', { options }, [])],
);
`,
  'src/prefabs/partials/footer.tsx': `import { Icon, prefab } from '${SDK}';
import { Panel } from '../structures';

const attributes = { category: 'LAYOUT', icon: Icon.PanelIcon };

export default prefab('Footer', attributes, undefined, [Panel({}, [])]);
`,
  'src/prefabs/legacy.js': `(() => {
  const weight = { type: 'NUMBER', label: 'Weight', key: 'weight', value: '2' };
  return {
    name: 'Legacy',
    icon: 'PanelIcon',
    category: 'CONTENT',
    beforeCreate: ({ components: { Header } }) => {
      // From before the SDK.
      return <Header title="Legacy" />;
    },
    structure: [
      {
        name: 'Board',
        options: [
          // Kept for old pages.
          { type: 'TEXT', label: 'Name', key: 'name', value: 'Old' },
          {
            type: 'TOGGLE',
            label: 'Open',
            key: 'open',
            value: false, // closed at first
          },
        ],
        descendants: [
          { name: 'Rule', label: 'Top', options: [weight], descendants: [] },
          // The same, below.
          { name: 'Rule', label: 'Bottom', options: [weight], descendants: [] },
        ],
      },
    ],
  };
})();
`,
};

export const HAND_WRITTEN_SET = {
  'package.json': '{ "name": "hand-written", "private": true }\n',
  '.prettierrc': 'singleQuote: true\ntrailingComma: all\n',
  ...Object.fromEntries(
    ['Panel', 'Note', 'Rule', 'Board', 'Clock'].map((name) => [
      `src/components/${name.toLowerCase()}.js`,
      classicComponent(name, '<div>{children}</div>').replace('[]', "['CONTENT']"),
    ]),
  ),
  ...STRUCTURES,
  ...PREFABS,
};

const stubborn = (name, settings) => `import { Icon, prefab } from '${SDK}';
import { Dial } from './structures/Dial';

const attributes = { category: 'CONTENT', icon: Icon.TimePickerIcon };

export default prefab('${name}', attributes, undefined, [Dial(${settings})]);
`;

/** To add to the set: a function that takes no options, and whose first call changes its later ones. */
export const STUBBORN_FILES = {
  'src/prefabs/structures/Dial.ts': `import { component, toggle } from '${SDK}';
import { clockOptions } from './Clock/options';

const options = { ...clockOptions };

export const Dial = ({ isLoud = false }) => {
  if (isLoud) options.ticks = toggle('Ticks', { value: true });
  return component('Clock', { options }, []);
};
`,
  'src/prefabs/dial.ts': stubborn('Dial', '{ isLoud: true }'),
  'src/prefabs/gauge.ts': stubborn('Gauge', '{}'),
};
