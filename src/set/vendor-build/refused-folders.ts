// What stops the vendor's build before it looks into any file, or after it has read them all.
import { type FileProblem, refusal } from '../../prefab/checks/file-problem';
import { asText } from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import { nodeKind, objectsIn, walkNodes } from '../../prefab/fields';
import { viewPrefab } from '../../prefab/views';
import type { InputFile } from '../files/component-set';
import { parseJson } from '../files/parse-json';
import { readText } from '../files/read-file';
import type { BuiltSource } from './built-source';

function missingFolders({ build, folder, inputs }: BuiltSource): FileProblem[] {
  // A folder without a package.json is only part of a set, such as an export of some prefabs.
  if (!build.manifest) return [];
  const paths = [...inputs.keys()];
  return ['components', 'prefabs']
    .filter((name) => !paths.some((path) => path.startsWith(`${folder}${name}/`)))
    .map((name) =>
      refusal(
        folder + name,
        undefined,
        'The vendor’s build needs this folder, spelled in lower case. It is missing, or empty, and Git keeps no empty folder.',
      ),
    );
}

const unreadManifest = ({ root, build: { fault } }: BuiltSource): FileProblem[] =>
  fault
    ? [
        refusal(
          `${root}package.json`,
          fault.line,
          `The vendor’s build cannot be installed from it: ${fault.reason}`,
        ),
      ]
    : [];

/** The build treats any file or folder with the right extension as one of its source files. */
function misleadingNames({ folder, inputs }: BuiltSource): FileProblem[] {
  const found = new Map<string, string>();
  for (const path of [...inputs.keys()].filter((each) => each.startsWith(folder))) {
    const inner = path.slice(folder.length);
    const [, asFile] = /^((?:components|prefabs|prefabs\/partials)\/[^/]+\.js)\//.exec(inner) ?? [];
    if (asFile) found.set(folder + asFile, 'reads this folder as a file. Rename it');
    if (/^interactions\/[^/]+\.d\.ts$/.test(inner))
      found.set(path, 'takes every .ts file here for an interaction. Move this one');
    if (/^prefabs\/[^/]+\.ts$/.test(inner) && inputs.has(`${path}x`))
      found.set(path, 'compiles this and the .tsx file of its name to one file. Rename one');
  }
  return Array.from(found, ([path, why]) => refusal(path, undefined, `The vendor’s build ${why}.`));
}

const builtNames = new WeakMap<InputFile, Promise<string[]>>();

function componentsIn(file: InputFile): Promise<string[]> {
  const names =
    builtNames.get(file) ??
    readText(file)
      .then((text) => objectsIn(parseJson(file.path, text)).map(({ name }) => asText(name)))
      .catch(() => []);
  builtNames.set(file, names);
  return names;
}

/** The build looks components up in what it built last time, if that is there. */
async function staleBuild({ root, inputs, set }: BuiltSource): Promise<FileProblem[]> {
  const file = inputs.get(`${root}dist/templates.json`);
  if (!file) return [];
  const built = await componentsIn(file);
  const added = objectsIn(set.assets.components)
    .map(({ name }) => name)
    .filter((name) => !built.includes(asText(name)));
  const used = set.prefabs
    .flatMap(({ prefab, isPartial }) =>
      isPartial ? [] : [...walkNodes(viewPrefab(prefab).structure)],
    )
    .find((node) => nodeKind(node) === 'COMPONENT' && added.includes(node.name));
  const name =
    used?.name ?? objectsIn(set.assets.styles).find(({ type }) => added.includes(type))?.type;
  const message = `The vendor’s build looks components up in this earlier output, which lacks ${quote(asText(name))}. Delete the file.`;
  return name === undefined ? [] : [refusal(file.path, undefined, message)];
}

export const refusedFolders = async (source: BuiltSource): Promise<FileProblem[]> => [
  ...unreadManifest(source),
  ...missingFolders(source),
  ...misleadingNames(source),
  ...(await staleBuild(source)),
];
