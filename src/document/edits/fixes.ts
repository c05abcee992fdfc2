// Carrying out the fixes that checks offer.
import type { Catalog } from '../../prefab/catalog';
import type { Fix } from '../../prefab/checks/problem';
import {
  asText,
  getIn,
  type Json,
  type JsonObject,
  type Path,
  setIn,
  setOrPrune,
  without,
} from '../../prefab/common/json';
import { alwaysHidden } from '../../prefab/conditions';
import { optionsOf } from '../../prefab/fields';
import { newComponentFromCode, newComponentLike } from '../../prefab/new-nodes';
import { configurationOf } from '../../prefab/option-types';
import { type OptionFields, viewNode } from '../../prefab/views';
import type { DocReader, Draft } from '../doc';
import type { LiveProblem } from '../live-checks';
import type { Id } from '../records';
import { refNamer } from '../ref-names';
import { descendantsOf, prefabOf } from '../tree';
import { updateFields } from '../update-fields';
import { removeCategory } from './categories';
import { appendOption, removeOption } from './options';

/** The option as another node of this component has it, or else a guess from the code. */
function exampleOption(
  doc: DocReader,
  catalog: Catalog,
  name: string,
  key: string,
): JsonObject | undefined {
  const hasKey = (option: OptionFields): boolean => option.key === key;
  for (const prefabId of doc.set().children) {
    const example = descendantsOf(doc, prefabId).find(
      ({ fields }) => fields.name === name && optionsOf(fields).some(hasKey),
    );
    if (example) return optionsOf(newComponentLike(example.fields)).find(hasKey);
  }
  return optionsOf(newComponentFromCode(name, catalog)).find(hasKey);
}

/** Values that draw the same as an absent option. Another prefab's value could change how the node looks. */
const NEUTRAL_VALUES = new Map<unknown, Json>([
  ['TOGGLE', false],
  ['VARIABLE', []],
  ['SIZES', []],
  ['FILTER', {}],
  ['DISPLAY_LOGIC', {}],
]);

/** Adds the options empty and hidden, so that neither the drawing nor a builder's fields change. */
function supplyOptions(draft: Draft, catalog: Catalog, id: Id, keys: readonly string[]): void {
  const name = viewNode(draft.node(id).fields).name;
  // Appended, because pop-ups address options by position.
  for (const key of keys) {
    const example = exampleOption(draft, catalog, name, key) ?? {};
    const configuration = without(configurationOf(example), 'dependsOn');
    appendOption(draft, id, {
      ...without(example, 'optionRef', 'showInAddChild', 'showInReconfigure'),
      value: NEUTRAL_VALUES.get(example.type) ?? '',
      configuration: { ...configuration, condition: alwaysHidden(key) },
    });
  }
}

function removeMember(draft: Draft, id: Id, category: number, key: string): void {
  const path = ['optionCategories', category, 'members'];
  const members = viewNode(draft.node(id).fields).optionCategories[category]?.members ?? [];
  if (members.length === 1) removeCategory(draft, id, category);
  else
    updateFields(draft, id, (fields) =>
      setIn(fields, path, members.toSpliced(members.lastIndexOf(key), 1)),
    );
}

function applyFix(draft: Draft, catalog: Catalog, id: Id, fix: Fix): void {
  switch (fix.kind) {
    case 'set':
      return updateFields(draft, id, (fields) => setOrPrune(fields, fix.path, fix.value));
    case 'move':
      return updateFields(draft, id, (fields) =>
        setIn(setIn(fields, fix.to, getIn(fields, fix.from)), fix.from, undefined),
      );
    case 'remove-option':
      removeOption(draft, id, fix.index);
      return;
    case 'remove-member':
      return removeMember(draft, id, fix.category, fix.key);
    case 'supply-options':
      return supplyOptions(draft, catalog, id, fix.keys);
    case 'renew-ref': {
      const freshName = refNamer(draft, prefabOf(draft, id).id);
      return updateFields(draft, id, (fields) =>
        setIn(fields, fix.path, freshName(asText(getIn(fields, fix.path)))),
      );
    }
  }
}

function comparePaths(a: Path, b: Path): number {
  const depth = a.findIndex((key, index) => key !== b[index]);
  if (depth < 0) return a.length - b.length;
  return String(a[depth]).localeCompare(String(b[depth] ?? ''), 'en', { numeric: true });
}

/** Fixes later paths first, so that removing an item does not shift those still to be fixed. */
export function applyFixes(draft: Draft, catalog: Catalog, problems: readonly LiveProblem[]): void {
  for (const { recordId, fix } of problems.toSorted((a, b) => comparePaths(b.path, a.path))) {
    if (fix) applyFix(draft, catalog, recordId, fix);
  }
}
