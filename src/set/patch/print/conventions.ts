// How a set's own source makes its nodes, learnt from watching it run.
import { canonicalText } from '../../../prefab/changes/sameness';
import { isObject, type Json, type JsonObject, jsonSchema } from '../../../prefab/common/json';
import { importsIn } from '../../evaluate/resolve-import';
import { JsonConverter } from '../../evaluate/to-json';
import type { Revision } from '../revision';
import { fieldOf, isReference, itemsOf } from '../trace/recorder';
import type { Export, Trace } from '../trace/tracer';

/** One of the set's structure functions, with settings that it is called with somewhere. */
export interface StructureFunction {
  readonly names: readonly Export[];
  readonly settings: JsonObject;
}

export interface Conventions {
  /** By component. */
  readonly structureFunctions: ReadonlyMap<string, readonly StructureFunction[]>;
  /** By component: the files of some prefabs that use it. */
  readonly users: ReadonlyMap<string, readonly string[]>;
  /** The names of the settings in which structure functions take plain option values by key. */
  readonly valueSettings: readonly string[];
  /** By component and option: the setting under which a structure function takes that option's text. */
  readonly textSettings: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

export const toJson = (value: unknown): Json => new JsonConverter().convert(value);

/** The nodes below a traced node or prefab, parents first. */
export function tracedNodesIn(owner: unknown): unknown[] {
  const children = itemsOf(fieldOf(owner, 'descendants') ?? fieldOf(owner, 'structure'));
  return children.flatMap((child) => [child, ...tracedNodesIn(child)]);
}

/** A value's exports, from the module that prefabs import most first. Prefabs' own files are left out. */
export function namesOf(revision: Revision, trace: Trace, value: unknown): Export[] {
  const isEntry = (path: string): boolean => revision.entries.some((entry) => entry.path === path);
  const popularity = ({ path }: Export): number =>
    revision.importersOf(path).filter(isEntry).length;
  return (trace.exported.get(value) ?? [])
    .filter(({ path }) => !isEntry(path) || trace.exportOf({ path, name: 'default' }) === undefined)
    .sort((a, b) => popularity(b) - popularity(a));
}

const NODE_SETTINGS = ['label', 'ref'];

/** The plain text that a builder sees, if that is all of an option's value. */
export function textIn(option: unknown): string | undefined {
  const [text, ...more] = itemsOf(fieldOf(option, 'value'));
  const isText = fieldOf(option, 'type') === 'VARIABLE' && more.length === 0;
  return isText && typeof text === 'string' ? text : undefined;
}

/** By option key: the setting that gave the option its text. */
function textSettingsIn(config: unknown, node: unknown): Map<string, string> {
  const settings = Object.keys(isReference(config) ? config : {}).filter(
    (setting) => !NODE_SETTINGS.includes(setting),
  );
  return new Map(
    itemsOf(fieldOf(node, 'options')).flatMap((option) => {
      const text = textIn(option);
      const setting = text && settings.find((each) => fieldOf(config, each) === text);
      return setting ? [[String(fieldOf(option, 'key')), setting] as const] : [];
    }),
  );
}

/** The settings that choose a variant, such as an input's type. */
function variantSettings(config: unknown, ofTexts: readonly string[]): JsonObject {
  const entries = Object.entries(isReference(config) ? config : {}).flatMap(([key, value]) =>
    [...NODE_SETTINGS, ...ofTexts].includes(key) || value === undefined || isReference(value)
      ? []
      : [[key, toJson(value)] as const],
  );
  return Object.fromEntries(entries);
}

function valueSettingsIn(config: unknown, node: unknown): string[] {
  const keys = itemsOf(fieldOf(node, 'options')).map((option) => fieldOf(option, 'key'));
  return Object.keys(isReference(config) ? config : {}).filter((setting) => {
    const values = jsonSchema.safeParse(fieldOf(config, setting)).data;
    const given = Object.keys(isObject(values) ? values : {});
    return setting !== 'style' && given.length > 0 && given.every((key) => keys.includes(key));
  });
}

/** The build checks only what prefabs import, so other modules may have broken imports unnoticed. */
function findsAllImports(revision: Revision, path: string): boolean {
  const reached = new Set([path]);
  for (const importer of reached) {
    for (const specifier of importsIn(revision.files.get(importer)?.text ?? '')) {
      const target = revision.resolve(importer, specifier);
      if (target === undefined) return false;
      reached.add(target);
    }
  }
  return true;
}

/** Runs the modules that make a component, and that no prefab imports yet. */
function loadUnusedStructures(revision: Revision): void {
  for (const { path, text } of revision.files.values())
    if (/\.tsx?$/.test(path) && /\bcomponent\(/.test(text) && findsAllImports(revision, path))
      revision.trace.exportOf({ path, name: 'default' });
}

export function learnConventions(revision: Revision): Conventions {
  const trace = revision.wholeTrace;
  const structureFunctions = new Map<string, Map<string, StructureFunction>>();
  const valueSettings = new Set<string>();
  const textSettings = new Map<string, Map<string, string>>();
  const note = (node: unknown, callee: unknown, settings: JsonObject): void => {
    const name = fieldOf(node, 'name');
    if (typeof name !== 'string' || !Array.isArray(fieldOf(node, 'options'))) return;
    const known = structureFunctions.get(name) ?? new Map<string, StructureFunction>();
    const key = JSON.stringify(trace.exported.get(callee)?.[0]) + canonicalText(settings);
    const names = known.has(key) ? [] : namesOf(revision, trace, callee);
    if (names.length > 0) structureFunctions.set(name, known.set(key, { names, settings }));
  };
  for (const node of revision.modulePaths.flatMap((path) => tracedNodesIn(trace.prefabIn(path)))) {
    for (const { callee, given: [config] = [] } of trace.callsOf(node)) {
      if (!trace.exported.has(callee) || typeof config !== 'object') continue;
      const [name, texts] = [String(fieldOf(node, 'name')), textSettingsIn(config, node)];
      note(node, callee, {});
      note(node, callee, variantSettings(config, [...texts.values()]));
      textSettings.set(name, new Map([...texts, ...(textSettings.get(name) ?? [])]));
      for (const setting of valueSettingsIn(config, node)) valueSettings.add(setting);
    }
  }
  const users = new Map<string, string[]>();
  for (const path of revision.modulePaths) {
    for (const name of new Set(
      tracedNodesIn(trace.prefabIn(path)).map((node) => String(fieldOf(node, 'name'))),
    ))
      users.set(name, [...(users.get(name) ?? []), path]);
  }
  const noteUncalled = (isWanted: (name: unknown) => boolean): void => {
    for (const [value, [first]] of [...trace.exported]) {
      const node =
        typeof value === 'function' &&
        /^[A-Z]/.test(first?.name ?? '') &&
        trace.call(value, {}, []);
      if (isWanted(fieldOf(node, 'name'))) note(node, value, {});
    }
  };
  noteUncalled(() => true);
  const known = new Set<unknown>(structureFunctions.keys());
  loadUnusedStructures(revision);
  noteUncalled((name) => !known.has(name));
  return {
    structureFunctions: new Map(
      Array.from(structureFunctions, ([name, known]) => [name, [...known.values()]]),
    ),
    users,
    valueSettings: [...valueSettings],
    textSettings,
  };
}
