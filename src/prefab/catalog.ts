import { nodeKind, objectsIn } from './fields';
import { asObject, asText, type Json, type JsonObject, textsIn } from './json';

export interface ComponentInfo {
  readonly name: string;
  readonly type: string;
  readonly allowedTypes: readonly string[];
  readonly orientation: string;
  readonly styleType: string;
  readonly code: readonly string[];
}

export interface StyleInfo {
  readonly name: string;
  readonly component: string;
  /** CSS by state, `basis` included. */
  readonly content: JsonObject;
}

/** What checks, drops and the palette need to know of a set's components and styles. */
export interface Catalog {
  /** False for prefabs opened without their set, whose component names go unchecked. */
  readonly knowsComponents: boolean;
  readonly components: ReadonlyMap<string, ComponentInfo>;
  readonly styles: readonly StyleInfo[];
}

export function createCatalog(parts: {
  components: readonly Json[] | null;
  styles: readonly Json[];
}): Catalog {
  const components = objectsIn(parts.components).map((component): ComponentInfo => ({
    name: asText(component.name),
    type: asText(component.type),
    allowedTypes: textsIn(component.allowedTypes),
    orientation: asText(component.orientation),
    styleType: asText(component.styleType),
    code: [asText(component.jsx), asText(component.styles)],
  }));
  return {
    knowsComponents: parts.components !== null,
    components: new Map(components.filter(({ name }) => name).map((info) => [info.name, info])),
    styles: objectsIn(parts.styles).map((style) => ({
      name: asText(style.name),
      component: asText(style.type),
      content: asObject(style.content),
    })),
  };
}

export function componentOf(catalog: Catalog, node: JsonObject): ComponentInfo | undefined {
  return nodeKind(node) === 'COMPONENT' ? catalog.components.get(asText(node.name)) : undefined;
}

/** Why `allowedTypes` keeps a child out of a parent, if it does. Unknown components pass. */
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
