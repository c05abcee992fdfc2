// How the components, global interactions, styles and bundles of two sets differ.
import { canonicalText } from '../../prefab/changes/sameness';
import { asObject, asText, type JsonObject, textsIn, without } from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import { objectsIn } from '../../prefab/fields';
import { BUNDLE_FILES, type ComponentSet, type SetAssets } from '../../set/files/component-set';
import { isTextInBundle } from '../../set/files/packages';
import type { Fact } from './difference';
import { fieldFacts } from './field-facts';
import { type Pairs, pairsOf } from './pairs';

type Part = 'component' | 'interaction' | 'style';

const NOUNS = { component: 'component', interaction: 'global interaction', style: 'style' };
const CODE_KEYS = { component: ['jsx', 'styles'], interaction: ['function'], style: [] };

/** Keys that the build derives from the code, or that are reported separately. */
const NON_SETTING_KEYS = [
  'name',
  'functions',
  'triggers',
  'componentHash',
  'transpiledJsx',
  'transpiledStyles',
];

const nameOf = ({ name }: JsonObject): string => asText(name);

export function pairParts(
  area: Part,
  [before, after]: readonly [ComponentSet, ComponentSet],
): Pairs<JsonObject> {
  const list = `${area}s` as const;
  const files = new Map(
    [before, after].flatMap(({ assets, origins }) =>
      objectsIn(assets[list]).map((part) => [
        part,
        origins?.find((each) => each.list === list && each.name === part.name)?.file,
      ]),
    ),
  );
  // Each kind of component has styles of its own.
  const titleOf = (part: JsonObject): string =>
    `${area === 'style' ? asText(part.type) : ''} ${nameOf(part)}`;
  const contentOf = (part: JsonObject): string =>
    canonicalText(without(part, ...NON_SETTING_KEYS))
      .replaceAll(nameOf(part), '')
      .replace(/\s|\\n/g, '');
  return pairsOf(
    objectsIn(before.assets[list]),
    objectsIn(after.assets[list]),
    titleOf,
    contentOf,
    (part) => files.get(part),
  );
}

const namesIn = (part: JsonObject, noun: string): string[] =>
  noun === 'parameter'
    ? Object.keys(asObject(part.parameters))
    : textsIn(part[`${noun}s`]).map((name) => name.replaceAll('"', ''));

/** Interactions on a page name a component's functions and triggers, and a global interaction's parameters. */
function wiringFacts(
  old: JsonObject,
  part: JsonObject,
  noun: 'function' | 'trigger' | 'parameter',
): Pick<Fact, 'kind' | 'message' | 'breaking'>[] {
  const [before = [], after = []] = [old, part].map((each) => [...new Set(namesIn(each, noun))]);
  const { added, removed } = pairsOf(before, after, String);
  const [[lost], [gained]] = [removed, added];
  if (lost !== undefined && gained !== undefined && removed.length + added.length === 2)
    return [
      {
        kind: 'renamed',
        message: `The ${noun} ${quote(lost)} is gone, and ${quote(gained)} has come in its place.`,
        breaking: true,
      },
    ];
  return [
    ...removed.map((name) => ({
      kind: 'removed' as const,
      message: `Removed the ${noun} ${quote(name)}.`,
      breaking: true,
    })),
    ...added.map((name) => ({
      kind: 'added' as const,
      message: `Added the ${noun} ${quote(name)}.`,
    })),
  ];
}

export function partFacts(area: Part, { kept, added, removed }: Pairs<JsonObject>): Fact[] {
  const about = (part: JsonObject): Pick<Fact, 'area' | 'subject'> => ({
    area,
    subject: area === 'style' ? `${nameOf(part)} of ${asText(part.type)}` : nameOf(part),
  });
  const settingsOf = (part: JsonObject, other: JsonObject): JsonObject => ({
    ...without(part, ...NON_SETTING_KEYS, ...CODE_KEYS[area]),
    parameters: without(
      asObject(part.parameters),
      ...namesIn(part, 'parameter').filter((name) => !namesIn(other, 'parameter').includes(name)),
    ),
  });
  return [
    ...removed.map((part): Fact => ({
      ...about(part),
      kind: 'removed',
      message: `Removed the ${NOUNS[area]}.`,
      breaking: true,
    })),
    ...added.map((part): Fact => ({
      ...about(part),
      kind: 'added',
      message: `Added the ${NOUNS[area]}.`,
    })),
    ...kept.flatMap(([old, part]): Fact[] => [
      ...(nameOf(old) === nameOf(part)
        ? []
        : [
            {
              ...about(part),
              kind: 'renamed' as const,
              message: `Renamed it from ${quote(nameOf(old))}.`,
              breaking: true,
            },
          ]),
      ...(['function', 'trigger', 'parameter'] as const)
        .flatMap((noun) => wiringFacts(old, part, noun))
        .map((fact) => ({ ...about(part), ...fact })),
      ...fieldFacts(settingsOf(old, part), settingsOf(part, old), about(part)),
      ...CODE_KEYS[area].map((key): Fact => ({
        ...about(part),
        kind: 'changed',
        message: `Changed its ${key === 'styles' ? 'styles' : 'code'}.`,
        versions: {
          before: asText(old[key]),
          after: asText(part[key]),
          form: key === 'function' ? 'interaction' : 'expression',
        },
      })),
    ]),
  ];
}

/** A built script and the entry that it is built from cannot be compared with each other. */
export function bundleFacts(before: SetAssets, after: SetAssets): Fact[] {
  const [old, entry] = [before.entry, after.entry];
  if (!old || !entry) {
    const differs =
      before.script !== null && after.script !== null && before.script !== after.script;
    return differs
      ? [
          {
            kind: 'changed',
            area: 'bundle',
            subject: BUNDLE_FILES.script,
            message: 'Changed the script.',
          },
        ]
      : [];
  }
  const { kept, added, removed } = pairsOf(old.files, entry.files, ({ path }) => path);
  const packages = Object.entries(entry.ranges).filter(
    ([name, range]) =>
      (old.ranges[name] ?? range) !== range &&
      entry.files.some(({ text }) =>
        new RegExp(`['"]${name.replace(/[^\w@/-]/g, '.')}['"/]`).test(text),
      ),
  );
  return [
    ...removed.map(({ path }): Fact => ({
      kind: 'removed',
      area: 'bundle',
      subject: path,
      message: 'It is no longer in the bundle.',
    })),
    ...added.map(({ path }): Fact => ({
      kind: 'added',
      area: 'bundle',
      subject: path,
      message: 'It is now in the bundle.',
    })),
    ...kept
      .filter(([was, file]) => was.text !== file.text)
      .map(([was, { path, text }]): Fact => ({
        kind: 'changed',
        area: 'bundle',
        subject: path,
        message: 'Changed the file.',
        versions: isTextInBundle(path)
          ? { before: was.text, after: text, form: 'file' }
          : undefined,
      })),
    ...packages.map(([name, range]): Fact => ({
      kind: 'changed',
      area: 'bundle',
      subject: name,
      message: `Changed the package’s version from ${old.ranges[name] ?? ''} to ${range}.`,
    })),
  ];
}
