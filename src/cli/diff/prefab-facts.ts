// How the prefabs of two sets differ: which there are, and their nodes, options, wiring and pop-ups.
import { listChanges } from '../../prefab/changes/list';
import { matchNodes } from '../../prefab/changes/match-nodes';
import { popupCodeOf } from '../../prefab/changes/same-popup';
import { canonicalText, sameMeaning } from '../../prefab/changes/sameness';
import { placesIn, ROOT, type Tree, treeOf } from '../../prefab/changes/tree';
import { asFragment, templateName, templatesIn } from '../../prefab/child-templates';
import { asObject, asText, getIn, type JsonObject, setIn, without } from '../../prefab/common/json';
import { countOf } from '../../prefab/common/names';
import { quote } from '../../prefab/common/quoting';
import {
  nodeLabel,
  nodeTypeName,
  type PrefabEntry,
  prefabName,
  walkNodes,
} from '../../prefab/fields';
import { holdsTemplates } from '../../prefab/option-types';
import { viewPrefab } from '../../prefab/views';
import { isCodeFile } from '../../set/files/set-source';
import type { Fact, ReachedPlace } from './difference';
import { fieldFacts } from './field-facts';
import { pairWithoutOptions, optionFacts, pairOptions } from './option-facts';
import { pairsOf } from './pairs';

const WIRING = ['actions', 'variables', 'interactions'];
const ADD_CHILD = ['optionTemplates', 'addChild'];

function templateFacts(
  before: JsonObject,
  after: JsonObject,
  subject: string,
  at: ReachedPlace,
): Fact[] {
  return pairOptions(before, after).kept.flatMap(([old, option]) => {
    if (!holdsTemplates(option)) return [];
    const { kept, added, removed } = pairsOf(
      templatesIn(old.value),
      templatesIn(option.value),
      templateName,
      (template) => canonicalText(without(template, 'name')),
    );
    const about = { area: 'option', subject, option: asText(option.key), at } as const;
    return [
      ...removed.map((each): Fact => ({
        ...about,
        kind: 'removed',
        message: `It no longer offers ${quote(templateName(each))}.`,
      })),
      ...added.map((each): Fact => ({
        ...about,
        kind: 'added',
        message: `It now offers ${quote(templateName(each))}.`,
      })),
      ...kept.flatMap((pair) => {
        const [from, to] = pair.map((each) => ({ prefab: asFragment(each), isPartial: false }));
        return from && to ? factsWithin(from, to, { prefab: at.prefab, inTemplate: true }) : [];
      }),
    ];
  });
}

function nodeFacts(
  before: JsonObject,
  after: JsonObject,
  { prefab, inTemplate }: ReachedPlace,
): Fact[] {
  if (sameMeaning(before, after)) return [];
  const [subject, at] = [nodeTypeName(after), { prefab, node: nodeLabel(after), inTemplate }];
  const [oldForm, form] = [asObject(getIn(before, ADD_CHILD)), asObject(getIn(after, ADD_CHILD))];
  const hasForms = oldForm.options !== undefined && form.options !== undefined;
  const [oldRest, rest] = pairWithoutOptions(before, after).map((node) =>
    hasForms ? setIn(node, [...ADD_CHILD, 'options'], undefined) : node,
  );
  return [
    ...fieldFacts(oldRest ?? {}, rest ?? {}, { area: 'node', subject, at }),
    ...optionFacts(before, after, subject, at),
    ...templateFacts(before, after, subject, at),
    // The options that a builder is asked for on adding this child. Pages keep none, so none can break.
    ...(hasForms
      ? optionFacts(oldForm, form, subject, { ...at, inTemplate: true }).map((fact) => ({
          ...fact,
          breaking: false,
        }))
      : []),
  ];
}

function popupFacts(before: PrefabEntry, after: PrefabEntry, at: ReachedPlace): Fact[] {
  const [old, code] = [popupCodeOf(before), popupCodeOf(after)];
  const about = { area: 'popup', subject: prefabName(after.prefab), at } as const;
  if (old === code) return [];
  if (!old) return [{ ...about, kind: 'added', message: 'Added a pop-up.' }];
  if (!code) return [{ ...about, kind: 'removed', message: 'Removed the pop-up.' }];
  const written =
    before.popupSource && after.popupSource
      ? ([before.popupSource, after.popupSource] as const)
      : undefined;
  return [
    {
      ...about,
      kind: 'changed',
      message: 'Changed the pop-up’s code.',
      versions: { before: old, after: code, form: 'expression', written },
    },
  ];
}

function factsWithin(before: PrefabEntry, after: PrefabEntry, at: ReachedPlace): Fact[] {
  if (sameMeaning(before.prefab, after.prefab)) return [];
  const tree = treeOf(after.prefab);
  const oldTree = matchNodes(before.prefab, tree);
  const [oldPlaces, newPlaces] = [placesIn(oldTree), placesIn(tree)];
  const subject = prefabName(after.prefab);
  const withLaterFields = ({ id, fields, children }: Tree): Tree => ({
    id,
    fields: newPlaces.get(id)?.node.fields ?? fields,
    children: children.map(withLaterFields),
  });
  // An empty list means the same as a missing one.
  const wiringOf = ({ fields }: Tree): JsonObject =>
    Object.fromEntries(WIRING.map((key) => [key, fields[key] ?? []]));
  const settingsOf = ({ fields }: Tree): JsonObject =>
    without(fields, 'name', 'structure', ...WIRING);
  const oldName = prefabName(before.prefab);
  // A single-node template is named after its label, and a changed label is reported with that node.
  const isRenamed = oldName !== subject && (!at.inTemplate || tree.fields.category !== undefined);
  return [
    ...(isRenamed
      ? [
          {
            kind: 'renamed' as const,
            area: 'prefab' as const,
            subject,
            message: `Renamed the prefab ${quote(oldName)} to ${quote(subject)}.`,
            at,
          },
        ]
      : []),
    ...fieldFacts(settingsOf(oldTree), settingsOf(tree), { area: 'prefab', subject, at }),
    ...listChanges(withLaterFields(oldTree), tree).map(({ kind, text }): Fact => ({
      kind,
      area: 'node',
      subject: '',
      message: `${text}.`,
      at,
    })),
    ...[...newPlaces.values()].flatMap(({ node }) => {
      const old = oldPlaces.get(node.id)?.node;
      return old && node.id !== ROOT ? nodeFacts(old.fields, node.fields, at) : [];
    }),
    ...fieldFacts(wiringOf(oldTree), wiringOf(tree), { area: 'wiring', subject, at }),
    ...popupFacts(before, after, at),
  ];
}

function describePrefab(entry: PrefabEntry): string {
  const { category, structure } = viewPrefab(entry.prefab);
  const nodes = countOf([...walkNodes(structure)].length, 'node');
  return `${category && ` to ${quote(category)}`}, with ${nodes}${popupCodeOf(entry) && ' and a pop-up'}`;
}

export function prefabFacts(before: readonly PrefabEntry[], after: readonly PrefabEntry[]): Fact[] {
  const nameOf = ({ prefab }: PrefabEntry): string => prefabName(prefab);
  const { kept, added, removed } = pairsOf(
    before,
    after,
    (entry) => `${String(entry.isPartial)} ${nameOf(entry)}`,
    nameOf,
    ({ prefab }) => canonicalText(viewPrefab(prefab).structure),
    ({ file }) => (file && isCodeFile(file) ? file : undefined),
  );
  const about = (entry: PrefabEntry): Pick<Fact, 'area' | 'subject'> => ({
    area: 'prefab',
    subject: nameOf(entry),
  });
  const noun = ({ isPartial }: PrefabEntry): string => (isPartial ? 'partial' : 'prefab');
  return [
    ...removed.map((entry): Fact => ({
      ...about(entry),
      kind: 'removed',
      message: `Removed the ${noun(entry)}.`,
    })),
    ...added.map((entry): Fact => ({
      ...about(entry),
      kind: 'added',
      message: `Added the ${noun(entry)}${describePrefab(entry)}.`,
    })),
    ...kept.flatMap(([old, entry]): Fact[] => [
      ...(old.isPartial === entry.isPartial
        ? []
        : [{ ...about(entry), kind: 'changed' as const, message: `Made it a ${noun(entry)}.` }]),
      ...factsWithin(old, entry, { prefab: nameOf(entry) }),
    ]),
  ];
}
