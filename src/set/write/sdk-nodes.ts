// Nodes as SDK source.
import {
  asList,
  asText,
  entriesOf,
  getIn,
  isList,
  isObject,
  type Json,
  type JsonObject,
  sameJson,
  without,
} from '../../prefab/common/json';
import { nodeKind, optionsOf, walkNodes } from '../../prefab/fields';
import { holdsTemplates } from '../../prefab/option-types';
import { type NodeFields, type OptionFields, viewNode } from '../../prefab/views';
import { type Defaults, isKeyable, isNode } from './defaults';
import { dataCode, listCode, objectCode, quoted } from './literals';
import { type Modules, sdk } from './modules';
import { type ModulePaths, OptionWriter, symbolFor } from './sdk-options';
import { NODE_FIELDS, typed } from './sdk-types';

const WRAPPER_KEYS = ['type', 'label', 'optionCategories', 'options', 'descendants'];

const isUntyped = (node: NodeFields): boolean =>
  nodeKind(node) === 'COMPONENT' && node.type === undefined;

export class NodeWriter {
  private readonly options: OptionWriter;

  constructor(
    private readonly modules: Modules,
    private readonly modulePaths: ModulePaths,
    defaults: ReadonlyMap<string, Defaults>,
  ) {
    this.options = new OptionWriter(modules, modulePaths, defaults, (node) =>
      this.nodeCode(node, true),
    );
  }

  structureCode(structure: readonly Json[]): string {
    const components = [...walkNodes(structure)].filter((node) => nodeKind(node) === 'COMPONENT');
    if (components.length < 2 || !components.every(isUntyped))
      return this.listCode(structure, false);
    const withType = (node: Json): Json =>
      isNode(node) && nodeKind(node) !== 'PARTIAL'
        ? { ...node, type: nodeKind(node), descendants: viewNode(node).descendants.map(withType) }
        : node;
    return `${this.untyped()}(${this.listCode(structure.map(withType), false)})`;
  }

  private untyped(): string {
    return this.modules.declare('untyped', () => ({
      name: 'untyped',
      modulePath: this.modulePaths.helpers,
      comment:
        'The nodes without the `type` that the SDK gives a component, as a classic prefab has them.',
      code: `(nodes: any[]): any[] => nodes.map((node) => Array.isArray(node?.descendants) ? { ...node, ...(node.type === 'COMPONENT' && { type: undefined }), descendants: untyped(node.descendants) } : node)`,
      isKept: true,
    }));
  }

  private listCode(nodes: readonly Json[], isExact: boolean): string {
    return listCode(
      nodes.map((node) =>
        isNode(node) ? this.nodeCode(node, isExact) : `(${dataCode(node)} as any)`,
      ),
    );
  }

  /** Inside an option's value the key order is part of a hash, and must be `isExact`. */
  private nodeCode(node: NodeFields, isExact: boolean): string {
    const keys = entriesOf(node).map(([key]) => key);
    const isIn = (order: readonly string[]): boolean =>
      sameJson(isExact ? keys : keys.toSorted(), isExact ? order : order.toSorted());
    const kind = nodeKind(node);
    const { name, options, label, optionCategories } = node;
    const children = (): string => this.listCode(viewNode(node).descendants, isExact);

    if (kind === 'PARTIAL' && node.partialId === '' && isIn(['type', 'partialId']))
      return `${sdk('partial')}()`;
    const dropsNothing =
      label !== '' &&
      label !== null &&
      (optionCategories === undefined || asList(optionCategories).length > 0) &&
      (label === undefined || typeof label === 'string');
    if (
      kind === 'WRAPPER' &&
      isKeyable(options) &&
      dropsNothing &&
      isIn(WRAPPER_KEYS.filter((key) => keys.includes(key)))
    )
      return `${sdk('wrapper')}(${this.attributesCode(undefined, without(node, 'type', 'descendants'), options)}, ${children()})`;

    const attributes = without(node, 'name', 'descendants', 'type');
    const order = [
      'name',
      ...entriesOf(attributes).map(([key]) => key),
      'descendants',
      ...(isUntyped(node) ? [] : ['type']),
    ];
    if (
      kind === 'COMPONENT' &&
      typeof name === 'string' &&
      isKeyable(options) &&
      (isUntyped(node) || node.type === kind) &&
      isIn(order)
    ) {
      const call = `${sdk('component')}(${quoted(name)}, ${this.attributesCode(name, attributes, options)}, ${children()})`;
      return isUntyped(node) ? `{ ...${call}, type: undefined }` : call;
    }
    const plain = entriesOf(node).map(
      ([key, value]) =>
        [key, key === 'descendants' && isList(value) ? children() : dataCode(value)] as const,
    );
    return `(${objectCode(plain)} as any)`;
  }

  private attributesCode(
    name: string | undefined,
    attributes: JsonObject,
    options: readonly OptionFields[],
  ): string {
    const code = objectCode(
      entriesOf(attributes).map(([key, value]) => [
        key,
        key === 'options'
          ? this.options.optionsCode(name, options)
          : this.fieldCode(name ?? 'Wrapper', key, value),
      ]),
    );
    return Object.keys(attributes).every((key) => key === 'options' || NODE_FIELDS.has(key))
      ? code
      : `(${code} as any)`;
  }

  private fieldCode(name: string, key: string, value: Json): string {
    const schema = NODE_FIELDS.get(key);
    if (typeof value !== 'object' || key === 'ref' || !schema)
      return typed(dataCode(value), schema, value);
    const templated = key === 'optionTemplates' ? getIn(value, ['addChild', 'options']) : undefined;
    return this.modules.declare(JSON.stringify([name, key, value]), () => {
      const code = dataCode(value, (inner) => {
        if (inner !== templated) return undefined;
        return isKeyable(inner)
          ? `${sdk('optionTemplateOptions')}(${this.options.optionsCode(undefined, inner, name)})`
          : `(${dataCode(inner)} as any)`;
      });
      const holdsNodes = optionsOf({ options: templated }).some(holdsTemplates);
      return {
        name: symbolFor(name, asText(key)),
        modulePath: holdsNodes ? this.modulePaths.templates : this.modulePaths.ofComponent(name),
        type: `${sdk('PrefabComponent')}[${quoted(key)}]`,
        code: typed(code, isObject(value) || isList(value) ? schema : undefined, value),
        isKept: false,
      };
    });
  }
}
