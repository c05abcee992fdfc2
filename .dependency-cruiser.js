// Holds the direction of imports in `src`. See docs/architecture.md.
import { readdirSync } from 'node:fs';

/** Stands for the files that lie in a folder itself, beside its subfolders. */
const FILES = '*';

/** Every folder that has subfolders. Each part may import only the parts before it. */
const ORDER = {
  src: 'js prefab set sample-app document ui frame editor cli *',
  'src/prefab': 'common schema * checks changes',
  'src/set': 'evaluate files vendor-build read write patch *',
  'src/set/patch': 'syntax trace text * print propose steps plan',
  'src/sample-app': '* backend sign-in',
  'src/document': '* popup edits drops pages',
  'src/frame': 'messages host common faults canvas play popup programs',
  'src/frame/popup': '* helpers kit wizards run',
  'src/editor': 'storage state widgets features shell trials *',
  'src/editor/features': `workspace shared-files source linked-folder base-set packages problems drag commands library tree canvas
    option-fields wiring inspector code test-drop test-pages sign-in play popup sample-app export dock`,
  'src/editor/features/option-fields': 'controls builder *',
  'src/editor/features/inspector': 'definition prefab *',
  'src/cli': 'input packages server check diff test *',
};

const TEST_DATA = ['__snapshots__', 'fixtures'];

function rulesFor(folder) {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(
    ({ name }) => !name.startsWith('.') && !TEST_DATA.includes(name),
  );
  const subfolders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  if (subfolders.length === 0) return [];
  const parts = ORDER[folder]?.split(/\s+/) ?? [];
  const unplaced =
    subfolders.find((name) => !parts.includes(name)) ??
    (parts.includes(FILES) ? undefined : entries.find((entry) => entry.isFile())?.name);
  if (unplaced)
    throw new Error(`Give ${folder}/${unplaced} a place in ORDER, in .dependency-cruiser.js.`);
  const pathOf = (part) => (part === FILES ? `^${folder}/[^/]+$` : `^${folder}/${part}/`);
  return [
    ...parts.slice(0, -1).map((part, index) => ({
      name: `order-in-${folder}`,
      comment: `Each may import only those before it: ${parts.join(', ')}.`,
      from: { path: pathOf(part) },
      to: { path: parts.slice(index + 1).map(pathOf) },
    })),
    ...subfolders.flatMap((name) => rulesFor(`${folder}/${name}`)),
  ];
}

const rules = [
  ...rulesFor('src'),
  { name: 'no-cycle', from: { path: '^src/' }, to: { circular: true } },
  {
    name: 'frame-by-message-only',
    comment: 'The rest of src/frame runs a set’s code, and belongs inside the sandbox.',
    from: { path: '^src/(editor|cli)/' },
    to: { path: '^src/frame/', pathNot: '^src/frame/(messages|host)/' },
  },
  {
    name: 'no-screen-in-cli',
    from: { path: '^src/cli/' },
    to: { path: '^src/(ui|frame|editor)/', pathNot: '^src/editor/storage/' },
  },
  {
    name: 'no-test-helpers-in-product',
    from: { path: '^src/', pathNot: '\\.test\\.ts$' },
    to: { path: '^(testing|integration|peers)/' },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    // Imports of types count too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: '^(?!src/)' },
  },
};
