import type { FileProblem } from '../../prefab/checks/file-problem';
import { setIn } from '../../prefab/common/json';
import { uniqueName } from '../../prefab/common/names';
import { quote } from '../../prefab/common/quoting';
import { type PrefabEntry, type PrefabKind, prefabName } from '../../prefab/fields';
import { prefabsClonedBy } from '../../prefab/references';
import { viewPrefab } from '../../prefab/views';
import type { SampleApp } from '../../sample-app/sample-app';
import { entryOf, putPrefab } from '../convert';
import type { DocReader, Draft } from '../doc';
import { mapTargets } from '../popup-design';
import type { CanvasSettings, DocRecord, Id } from '../records';
import { descendantsOf, prefabsOf } from '../tree';
import { updateFields } from '../update-fields';

const NEW_PREFABS = {
  plain: { name: 'New prefab', icon: 'ContainerIcon', category: 'CONTENT' },
  page: { name: 'New page', icon: 'Layout1Icon', category: 'LAYOUT', type: 'page' },
  partial: { name: 'New partial', icon: 'IncludeIcon', category: 'LAYOUT' },
};

export function freePrefabName(doc: DocReader, preferred: string): string {
  return uniqueName(
    preferred,
    prefabsOf(doc).map(({ fields }) => viewPrefab(fields).name),
    ' ',
  );
}

export function addPrefab(draft: Draft, entry: PrefabEntry): Id {
  const id = putPrefab(draft, entry);
  draft.put({ ...draft.set(), children: [...draft.set().children, id] });
  return id;
}

export function createPrefab(draft: Draft, kind: PrefabKind): Id {
  const fields = NEW_PREFABS[kind];
  const prefab = { ...fields, name: freePrefabName(draft, fields.name), structure: [] };
  return addPrefab(draft, { prefab, isPartial: kind === 'partial' });
}

export function duplicatePrefab(draft: Draft, id: Id): Id {
  const { prefab, isPartial, popupSource } = entryOf(draft, id);
  const name = freePrefabName(draft, `${prefabName(prefab)} copy`);
  const copyId = addPrefab(draft, {
    prefab: { ...viewPrefab(prefab).json, name },
    isPartial,
    popupSource,
  });
  const { popupDesign: design } = draft.prefab(id);
  if (design) {
    const copies = descendantsOf(draft, copyId);
    const ids = new Map(
      descendantsOf(draft, id).map((node, index) => [node.id, copies[index]?.id]),
    );
    const popupDesign = mapTargets(design, (target) => ({
      ...target,
      nodeId: ids.get(target.nodeId) ?? '',
    }));
    draft.put({ ...draft.prefab(copyId), popupDesign });
  }
  return copyId;
}

/** The prefabs whose pop-up clones this one by its name. */
export function prefabsCloning(doc: DocReader, id: Id): string[] {
  const name = viewPrefab(doc.prefab(id).fields).name;
  return prefabsOf(doc)
    .filter((other) => other.id !== id && prefabsClonedBy(other.fields).includes(name))
    .map(({ fields }) => prefabName(fields));
}

/** Returns the side effects. */
export function deletePrefab(draft: Draft, id: Id): string[] {
  const effects = prefabsCloning(draft, id).map(
    (name) => `The pop-up of ${quote(name)} clones it, and will fail`,
  );
  for (const node of descendantsOf(draft, id)) draft.remove(node.id);
  draft.remove(id);
  draft.put({ ...draft.set(), children: draft.set().children.filter((other) => other !== id) });
  return effects;
}

export function setPrefabKind(draft: Draft, id: Id, kind: PrefabKind): void {
  updateFields(draft, id, (fields) =>
    setIn(fields, ['type'], kind === 'page' ? 'page' : undefined),
  );
  const prefab = draft.prefab(id);
  if (prefab.isPartial !== (kind === 'partial'))
    draft.put({ ...prefab, isPartial: kind === 'partial' });
}

export function renameSet(draft: Draft, name: string): void {
  if (draft.set().name !== name) draft.put({ ...draft.set(), name });
}

/** Sets the pop-up, or removes it when empty. `source` is what it was compiled from, if it was. */
export function setPopup(draft: Draft, id: Id, code: string, source?: string): void {
  updateFields(draft, id, (fields) =>
    setIn(fields, ['beforeCreate'], code === '' ? undefined : code),
  );
  if (draft.prefab(id).popupSource !== source)
    draft.put({ ...draft.prefab(id), popupSource: source });
}

export function dismissFileProblems(draft: Draft): void {
  const set = draft.set();
  draft.put({
    ...set,
    fileProblems: set.fileProblems.filter(({ rule }) => rule !== 'broken-file'),
  });
}

export function setMuted(draft: Draft, rule: string, isMuted: boolean): void {
  const others = draft.set().mutedRules.filter((each) => each !== rule);
  draft.put({ ...draft.set(), mutedRules: isMuted ? [...others, rule] : others });
}

export function setCanvasSettings(draft: Draft, changes: Partial<CanvasSettings>): void {
  draft.put({ ...draft.set(), canvas: { ...draft.set().canvas, ...changes } });
}

/** Without an app, the set goes back to the default one. */
export function setSampleApp(draft: Draft, sampleApp: SampleApp | undefined): void {
  if (draft.set().sampleApp !== sampleApp) draft.put({ ...draft.set(), sampleApp });
}

export function setFileProblems(draft: Draft, fileProblems: readonly FileProblem[]): void {
  if (JSON.stringify(fileProblems) !== JSON.stringify(draft.set().fileProblems))
    draft.put({ ...draft.set(), fileProblems });
}

/** Puts back the records of a deleted prefab. The first record must be the prefab's own. */
export function restorePrefab(draft: Draft, records: readonly DocRecord[]): Id | undefined {
  const [prefab] = records;
  if (prefab?.kind !== 'prefab' || draft.find(prefab.id)) return undefined;
  const name = freePrefabName(draft, prefabName(prefab.fields));
  for (const record of records) draft.put(record);
  updateFields(draft, prefab.id, (fields) => setIn(fields, ['name'], name));
  draft.put({ ...draft.set(), children: [...draft.set().children, prefab.id] });
  return prefab.id;
}
