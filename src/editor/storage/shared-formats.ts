// Converts between the document and the files in `prefab-editor/`. See docs/test-pages.md.
import { z } from 'zod';
import { assemble, entryOf } from '../../document/convert';
import type { DocReader, Draft } from '../../document/doc';
import { setSampleApp } from '../../document/edits/prefabs';
import { deleteTestPage, putTestPage, testPagesOf } from '../../document/edits/test-pages';
import { nodeKeysOf } from '../../document/pages/dropped';
import {
  fieldsOf,
  mapTargets,
  nodeIdsOf,
  type PopupDesign,
  popupDesignSchema,
} from '../../document/popup-design';
import { generatePopup } from '../../document/popup/generate';
import { baseChoiceSchema, type Id, type PrefabRecord, SET_ID } from '../../document/records';
import { recipeSchema, type TestPage } from '../../document/test-page';
import { descendantsOf, prefabsOf } from '../../document/tree';
import { hasSamePopup } from '../../prefab/changes/same-popup';
import { ROOT } from '../../prefab/changes/tree';
import { randomId, seededId } from '../../prefab/common/ids';
import { isObject } from '../../prefab/common/json';
import { repeatedAt, uniqueName } from '../../prefab/common/names';
import { quote } from '../../prefab/common/quoting';
import { type PrefabEntry, prefabName } from '../../prefab/fields';
import { withoutDanglingIds } from '../../sample-app/edits';
import { sampleAppSchema } from '../../sample-app/sample-app';
import { ReadError, type SharedFile, type SharedFiles } from '../../set/files/component-set';
import { parseJson } from '../../set/files/parse-json';
import { safeFileName } from '../../set/files/paths';
import { SETTINGS_PATH } from '../../set/files/shared-files';
import { currentNumber, migrate, numberIn, type StoredFormat } from './migrate';

/** Permission for network access and for installing is left out: each user gives it in their own browser. */
const settingsSchema = z.object({
  base: baseChoiceSchema.optional(),
  colors: z.record(z.string(), z.string()).optional(),
  mutedRules: z.array(z.string()).readonly().optional(),
  pageFiles: z.array(z.string()).readonly().optional(),
});

const pageSchema = z.object({
  name: z.string().min(1),
  shownOn: z.string().optional(),
  ...recipeSchema.shape,
});

const popupSchema = z.object({
  prefab: z.string(),
  isPartial: z.boolean().optional(),
  /** The design names nodes as a test page does, since record ids differ from browser to browser. */
  design: popupDesignSchema,
});

const formatOf = <Value>(schema: z.ZodType<Value>): StoredFormat<Value> => ({
  schema,
  migrations: [],
});

const SETTINGS = formatOf(settingsSchema);
const SAMPLE_APP = formatOf(sampleAppSchema);
const PAGE = formatOf(pageSchema);
const POPUP = formatOf(popupSchema);

const SAMPLE_APP_PATH = 'sample-app.json';

export const isDesignPath = (path: string): boolean => path.startsWith('popups/');

/** The schema puts the keys in one order, so that the same content is always the same text. */
const textOf = <Value>(format: StoredFormat<Value>, value: Value): string =>
  `${JSON.stringify({ format: currentNumber(format), ...format.schema.parse(value) }, null, 2)}\n`;

function parsed<Value>(format: StoredFormat<Value>, { path, text, failure }: SharedFile): Value {
  if (failure !== undefined) throw new ReadError(path, failure);
  const marker = text.split('\n').findIndex((line) => line.startsWith('<<<<<<< '));
  if (marker >= 0) throw new ReadError(path, 'it holds a merge conflict.', { line: marker + 1 });
  const stored = parseJson(path, text);
  const from = numberIn(stored);
  const opened = migrate(format, stored, from);
  if (!opened.failure) return opened.value;
  if (from === undefined && isObject(stored))
    throw new ReadError(path, 'it lacks its format number, as in "format": 1.');
  throw new ReadError(
    path,
    opened.failure === 'newer'
      ? `it was saved by a newer Prefab Editor (format ${String(from)}).`
      : `it is damaged at ${opened.path?.join(' › ') || 'its format number'}.`,
  );
}

/** Gives each item a path. An item that has a file keeps it, and the others get an unused name. */
function byPath<Item>(
  folder: string,
  items: readonly Item[],
  nameOf: (item: Item) => string,
  fileOf?: (item: Item) => string | undefined,
): Map<string, Item> {
  const found = new Map<string, Item>();
  const others = items.filter((item) => {
    const file = fileOf?.(item);
    return file === undefined || found.has(file) || !found.set(file, item);
  });
  for (const item of others) {
    const taken = Array.from(found.keys(), (path) => path.replace(/\.json$/, ''));
    found.set(`${uniqueName(`${folder}/${safeFileName(nameOf(item))}`, taken, '-')}.json`, item);
  }
  return found;
}

const pagesByPath = (doc: DocReader): Map<string, TestPage> =>
  byPath(
    'pages',
    testPagesOf(doc),
    ({ name }) => name,
    ({ file }) => file,
  );

const designedByPath = (doc: DocReader): Map<string, PrefabRecord> =>
  byPath(
    'popups',
    prefabsOf(doc).filter(({ popupDesign }) => popupDesign),
    ({ fields, isPartial }) => `${prefabName(fields)}${isPartial ? ' partial' : ''}`,
  );

function keysByNodeId(doc: DocReader, prefabId: Id): [Id, string][] {
  const keys = nodeKeysOf(assemble(doc, prefabId));
  return descendantsOf(doc, prefabId).map(({ id }, index) => [id, keys[index] ?? '']);
}

const withNodeIds = (design: PopupDesign, ids: ReadonlyMap<string, string>): PopupDesign =>
  mapTargets(design, (target) => ({ ...target, nodeId: ids.get(target.nodeId) ?? '' }));

export interface OwnFile {
  readonly title: string;
  readonly text: string;
  /** Set only for a pop-up's design. */
  readonly prefabId?: Id;
}

/** The shared files for a document, by path. Settings and a sample app left at their defaults get no file. */
export function sharedFilesOf(doc: DocReader): Map<string, OwnFile> {
  const { base, canvas, mutedRules, sampleApp } = doc.set();
  const files = new Map<string, OwnFile>();
  const settings = {
    base: base && 'name' in base ? { name: base.name } : base,
    colors: Object.keys(canvas.colors).length > 0 ? canvas.colors : undefined,
    mutedRules: mutedRules.length > 0 ? mutedRules : undefined,
    pageFiles: canvas.pageFiles?.length ? canvas.pageFiles : undefined,
  };
  if (Object.values(settings).some(Boolean))
    files.set(SETTINGS_PATH, { title: 'Settings', text: textOf(SETTINGS, settings) });
  if (sampleApp)
    files.set(SAMPLE_APP_PATH, { title: 'Sample app', text: textOf(SAMPLE_APP, sampleApp) });
  for (const [path, { name, shownOn, recipe }] of pagesByPath(doc))
    files.set(path, {
      title: `Test page ${quote(name)}`,
      text: textOf(PAGE, { name, shownOn, ...recipe }),
    });
  for (const [path, { id, fields, isPartial, popupDesign }] of designedByPath(doc)) {
    if (!popupDesign) continue;
    const prefab = prefabName(fields);
    const design = withNodeIds(popupDesign, new Map(keysByNodeId(doc, id)));
    files.set(path, {
      title: `Pop-up design of ${quote(prefab)}`,
      text: textOf(POPUP, { prefab, isPartial: isPartial || undefined, design }),
      prefabId: id,
    });
  }
  return files;
}

/** Throws a `ReadError`. */
export const settingsIn = (file: SharedFile | undefined): z.infer<typeof settingsSchema> =>
  file ? parsed(SETTINGS, file) : {};

function takeSettings(draft: Draft, file: SharedFile | undefined): void {
  const { base, colors = {}, mutedRules = [], pageFiles } = settingsIn(file);
  draft.put({
    ...draft.set(),
    base,
    mutedRules,
    canvas: { ...draft.set().canvas, colors, pageFiles },
  });
}

function takePage(draft: Draft, path: string, file: SharedFile | undefined): void {
  const id = pagesByPath(draft).get(path)?.id;
  if (!file) return id === undefined ? undefined : deleteTestPage(draft, id);
  const { name, shownOn, ...recipe } = parsed(PAGE, file);
  const ids = [...(recipe.drops ?? []), ...(recipe.added ?? [])].map((each) => each.id);
  const [repeat] = repeatedAt([ROOT, SET_ID, ...ids]);
  if (repeat !== undefined)
    throw new ReadError(path, `the id ${quote(ids[repeat - 2] ?? '')} is taken.`);
  putTestPage(draft, {
    id: id ?? randomId(),
    name,
    recipe,
    shownOn,
    file: path,
    readAs: seededId(file.text),
  });
}

/** Accepts a design only if it generates the pop-up that the source has, which it would otherwise overwrite. */
function takeDesign(draft: Draft, path: string, file: SharedFile | undefined): void {
  if (!file) {
    const designed = designedByPath(draft).get(path);
    return designed && draft.put({ ...designed, popupDesign: undefined });
  }
  const { prefab: name, isPartial = false, design } = parsed(POPUP, file);
  const record = prefabsOf(draft).find(
    (each) => prefabName(each.fields) === name && each.isPartial === isPartial,
  );
  if (!record) throw new ReadError(path, `the set has no prefab named ${quote(name)}.`);
  const ids = new Map(keysByNodeId(draft, record.id).map(([id, key]) => [key, id]));
  const popupDesign = withNodeIds(design, ids);
  if (JSON.stringify(popupDesign) === JSON.stringify(record.popupDesign)) return;
  const hasAllNodes = fieldsOf(design)
    .flatMap(({ bindings }) => bindings.flatMap(nodeIdsOf))
    .every((key) => ids.has(key));
  const generated = (): PrefabEntry => ({
    isPartial,
    prefab: { beforeCreate: generatePopup(draft, record.id, popupDesign) },
  });
  if (!hasAllNodes || !hasSamePopup(generated(), entryOf(draft, record.id)))
    throw new ReadError(
      path,
      `the pop-up of ${quote(name)} is no longer the one that this design gives, and is edited as code.`,
    );
  draft.put({ ...record, popupDesign });
}

/** Applies one file, or its absence, to the document. Throws a `ReadError` before changing anything. */
export function takeSharedFile(draft: Draft, path: string, file: SharedFile | undefined): void {
  if (path === SETTINGS_PATH) takeSettings(draft, file);
  else if (path === SAMPLE_APP_PATH)
    setSampleApp(draft, file && withoutDanglingIds(parsed(SAMPLE_APP, file)));
  else if (isDesignPath(path)) takeDesign(draft, path, file);
  else takePage(draft, path, file);
}

/** Applies a file, and returns the reason if it cannot be applied. */
export function tryTakeSharedFile(
  draft: Draft,
  folder: string,
  path: string,
  file: SharedFile | undefined,
): string | undefined {
  try {
    takeSharedFile(draft, path, file);
    return undefined;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return folder + error.message;
  }
}

/** Applies all files to a set that has just been read. Returns a reason for each that could not be applied. */
export const takeSharedFiles = (draft: Draft, shared: SharedFiles | undefined): string[] =>
  shared?.files.flatMap((file) => tryTakeSharedFile(draft, shared.folder, file.path, file) ?? []) ??
  [];

/** Whether a file is damaged or newer, and so must never be written over. */
export function isUnreadable(file: SharedFile): boolean {
  const { path } = file;
  const format: StoredFormat<unknown> =
    path === SETTINGS_PATH
      ? SETTINGS
      : path === SAMPLE_APP_PATH
        ? SAMPLE_APP
        : isDesignPath(path)
          ? POPUP
          : PAGE;
  try {
    parsed(format, file);
    return false;
  } catch {
    return true;
  }
}
