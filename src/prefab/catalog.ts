import { optionReadsIn } from '../js/option-reads';
import { asObject, asText, entriesOf, type Json, type JsonObject, textsIn } from './common/json';
import { nodeKind, objectsIn } from './fields';
import { type NodeFields, viewNode } from './views';

export interface ComponentInfo {
  readonly name: string;
  readonly type: string;
  readonly allowedTypes: readonly string[];
  readonly orientation: string;
  readonly styleType: string;
  readonly code: readonly string[];
  readonly functions: readonly string[];
  readonly triggers: readonly string[];
  /** The option keys that its code reads. */
  readonly readKeys: () => readonly string[];
  /** The keys in `readKeys` for which the code has no fallback. */
  readonly neededKeys: () => readonly string[];
}

export interface StyleInfo {
  readonly name: string;
  readonly component: string;
  /** CSS by state, `basis` included. */
  readonly content: JsonObject;
}

export interface GlobalInfo {
  /** The type of each parameter, by name. */
  readonly parameters: ReadonlyMap<string, string>;
  readonly type: string;
}

/** What checks, drops and the palette need to know of a set's components and styles. */
export interface Catalog {
  /** False for prefabs opened without their set, whose component names go unchecked. */
  readonly knowsComponents: boolean;
  readonly components: ReadonlyMap<string, ComponentInfo>;
  readonly styles: readonly StyleInfo[];
  readonly globals: ReadonlyMap<string, GlobalInfo>;
  /** What the set's base has. The vendor's build does not look there, but the platform does. */
  readonly base?: {
    readonly name: string;
    readonly components: ReadonlySet<string>;
    readonly prefabs: ReadonlySet<string>;
  };
}

function describeComponent(component: JsonObject): ComponentInfo {
  const code = [asText(component.jsx), asText(component.styles)];
  let keys: { read: string[]; needed: string[] } | undefined;
  const findKeys = (): { read: string[]; needed: string[] } => {
    const reads = code.flatMap(optionReadsIn);
    const read = [...new Set(reads.map(({ key }) => key))];
    return {
      read,
      needed: read.filter((key) => !reads.some((each) => each.key === key && each.hasFallback)),
    };
  };
  return {
    name: asText(component.name),
    type: asText(component.type),
    allowedTypes: textsIn(component.allowedTypes),
    orientation: asText(component.orientation),
    styleType: asText(component.styleType),
    functions: textsIn(component.functions),
    triggers: textsIn(component.triggers),
    code,
    readKeys: () => (keys ??= findKeys()).read,
    neededKeys: () => (keys ??= findKeys()).needed,
  };
}

/** Cached per object, because an edit to one component's code does not replace the other components. */
const described = new WeakMap<JsonObject, ComponentInfo>();

export function createCatalog(parts: {
  components: readonly Json[] | null;
  styles: readonly Json[];
  interactions?: readonly Json[];
}): Catalog {
  const components = objectsIn(parts.components).map((component) => {
    const info = described.get(component) ?? describeComponent(component);
    described.set(component, info);
    return info;
  });
  const globals = objectsIn(parts.interactions).map(({ name, parameters, type }) => {
    const types = entriesOf(asObject(parameters)).map(
      ([key, value]) => [key, asText(value)] as const,
    );
    return [asText(name), { parameters: new Map(types), type: asText(type) }] as const;
  });
  return {
    knowsComponents: parts.components !== null,
    components: new Map(components.filter(({ name }) => name).map((info) => [info.name, info])),
    styles: objectsIn(parts.styles).map((style) => ({
      name: asText(style.name),
      component: asText(style.type),
      content: cssByState(style),
    })),
    globals: new Map(globals),
  };
}

/** A style's CSS by state, `basis` first. */
export function cssByState({ basis, states }: JsonObject): JsonObject {
  const others = objectsIn(states).map(({ name, content }) => [asText(name), content] as const);
  return { basis, ...Object.fromEntries(others) };
}

export function componentOf(catalog: Catalog, node: NodeFields): ComponentInfo | undefined {
  return nodeKind(node) === 'COMPONENT' ? catalog.components.get(viewNode(node).name) : undefined;
}

/** The reason why `allowedTypes` forbids this child in this parent, or undefined. Unknown components pass. */
export function whyNotAllowed(
  catalog: Catalog,
  parentNode: JsonObject,
  childNode: JsonObject,
): string | undefined {
  const parent = componentOf(catalog, parentNode);
  if (!parent) return undefined;
  if (parent.allowedTypes.length === 0) return `${parent.name} takes no children`;
  const child = componentOf(catalog, childNode);
  if (!child || parent.allowedTypes.includes(child.type)) return undefined;
  const fitting = [...catalog.components.values()].filter(({ type }) =>
    parent.allowedTypes.includes(type),
  );
  return fitting.length > 0 && fitting.length <= 3
    ? `${parent.name} takes only ${fitting.map(({ name }) => name).join(' or ')}, not ${child.name}`
    : `${parent.name} does not take ${child.name}`;
}
