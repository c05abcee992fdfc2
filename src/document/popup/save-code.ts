// The code that a designed pop-up runs on Save.
import type { JsonObject } from '../../prefab/common/json';
import { nodeKind, nodeLabel, objectsIn, optionsOf, refIdOf } from '../../prefab/fields';
import { configurationOf } from '../../prefab/option-types';
import { namesDeclaredBy, referencesIn } from '../../prefab/references';
import { type OptionFields, viewOption } from '../../prefab/views';
import type { DocReader } from '../doc';
import type { Binding, BindingOf } from '../popup-design';
import type { Id } from '../records';
import { descendantsOf, isWithin, placeOf, selfAndAncestors } from '../tree';
import { isBindingValid, boundOption, EVENT_OPTIONS, isFillValid } from './bindings';
import { flat, indented, type Lines, literal, paragraphs } from './code-text';
import { isAnswered, type NamedField } from './field-code';

/** Small functions that the code may need. A pop-up can use nothing from outside itself. */
export const TOOLS = {
  allNodes: [
    'const allNodes = (nodes) =>',
    '  nodes.reduce((all, node) => all.concat(node, allNodes(node.descendants || [])), []);',
  ],
  find: ['const find = (list, ref) => list.find((item) => item.ref && item.ref.id === ref);'],
  set: [
    'const set = (node, key, value) => setOption(node, key, (option) => ({ ...option, value }));',
  ],
  replace: [
    'const replace = (node, others) =>',
    '  allNodes(prefab.structure)',
    '    .map((parent) => parent.descendants || [])',
    '    .concat([prefab.structure])',
    '    .filter((list) => list.includes(node))',
    '    .forEach((list) => list.splice(list.indexOf(node), 1, ...others));',
  ],
  copy: [
    '// Each copy but the first gets refs of its own.',
    'const copy = (value, refs, index) =>',
    '  JSON.parse(JSON.stringify(value), (key, item) =>',
    "    index > 0 && refs.includes(item) ? item + '_' + index : item,",
    '  );',
  ],
  named: [
    '// The Page Builder shows a property by its name.',
    'const named = (pick, { data }) => {',
    "  const { name = 'Model', properties = [] } = (data && data.model) || {};",
    '  const [id] = [].concat(pick.id);',
    "  const first = properties.find((each) => each.id === id) || { name: 'property' };",
    "  return { ...pick, name: '{{ ' + name + '.' + first.name + ' }}' };",
    '};',
  ],
  mentions: [
    'const mentions = (value, refs) =>',
    '  refs.some((ref) => JSON.stringify(value).includes(JSON.stringify(ref)));',
  ],
  unwire: [
    '// Drops the interactions and linked options that lead to nodes which are gone.',
    'const unwire = (refs) => {',
    '  const stays = (item) => !mentions(item, refs);',
    '  if (prefab.interactions) prefab.interactions = prefab.interactions.filter(stays);',
    '  allNodes(prefab.structure)',
    "    .filter((node) => node.type === 'WRAPPER')",
    '    .forEach((wrapper) => {',
    '      wrapper.options = wrapper.options.filter(stays);',
    '    });',
    '};',
  ],
};

export type Tool = keyof typeof TOOLS;

const TOOLS_NEEDED = new Map<Tool, Tool[]>([
  ['replace', ['allNodes']],
  ['unwire', ['allNodes', 'mentions']],
]);

const block = (condition: string, lines: Lines): Lines => {
  const body = flat(lines);
  return body.length > 0 ? [`if (${condition}) {`, indented(body), '}'] : [];
};

function typed(expression: string, option: OptionFields): string {
  const { dataType } = configurationOf(option);
  if (option.type === 'VARIABLE') return `[${expression}]`;
  if (option.type === 'NUMBER' || dataType === 'number') return `Number(${expression})`;
  return dataType === 'boolean' ? `${expression} === 'true'` : expression;
}

export class SaveCode {
  readonly tools = new Set<Tool>();
  /** The variables that hold a model's details, by the name of its field. */
  readonly modelQueries = new Map<string, string>();
  /** The variable for the model around the drop, if the code needs that. */
  modelAround: string | undefined;
  private fields: readonly NamedField[] = [];
  private readonly nodeNames = new Map<Id, string>();
  private readonly lookups: string[] = [];

  constructor(
    private readonly doc: DocReader,
    private readonly prefabId: Id,
    private readonly freshName: (preferred: string, fallback: string) => string,
  ) {}

  /** Values first, so that copies have them; inner nodes before the outer ones that copy them. */
  write(fields: readonly NamedField[]): string[] {
    this.fields = fields;
    const boundTo = (field: NamedField): Binding[] =>
      field.bindings.filter((binding) => isBindingValid(this.doc, this.prefabId, field, binding));
    const values = fields.map((field) => {
      const lines = boundTo(field).map((binding) => this.setValue(field, binding));
      const isAlwaysThere = field.isRequired || field.kind === 'toggle' || field.kind === 'choice';
      return isAlwaysThere ? lines : block(isAnswered(field), lines);
    });
    const reshapes = fields
      .flatMap((field) =>
        boundTo(field).flatMap((binding) =>
          binding.kind === 'keep' || binding.kind === 'repeat' ? [{ field, binding }] : [],
        ),
      )
      .sort((a, b) => this.rank(b.binding) - this.rank(a.binding))
      .map(({ field, binding }) =>
        binding.kind === 'keep' ? this.keep(field, binding) : this.repeat(field, binding),
      );
    return paragraphs(this.lookups, values, ...reshapes, ['save(prefab);']);
  }

  private rank({ nodeId, kind }: BindingOf<'keep' | 'repeat'>): number {
    return selfAndAncestors(this.doc, nodeId).length * 2 + Number(kind === 'keep');
  }

  private use(tool: Tool): Tool {
    for (const each of [tool, ...(TOOLS_NEEDED.get(tool) ?? [])]) this.tools.add(each);
    return tool;
  }

  /** Code that finds a node: by ref if that is unique, or else by index, as for a wrapper, which has no ref. */
  private locate(id: Id): string {
    const { fields, parentId } = this.doc.node(id);
    const ref = refIdOf(fields);
    if (ref && this.doc.nodesNamed(this.prefabId, ref).length === 1)
      return `${this.use('find')}(${this.use('allNodes')}(prefab.structure), ${literal(ref)})`;
    const list =
      parentId === this.prefabId ? 'prefab.structure' : `${this.locate(parentId)}.descendants`;
    return `${list}[${placeOf(this.doc, id).index}]`;
  }

  private node(id: Id): string {
    const known = this.nodeNames.get(id);
    if (known) return known;
    const name = this.freshName(`${nodeLabel(this.doc.node(id).fields)} node`, 'someNode');
    this.nodeNames.set(id, name);
    this.lookups.push(`const ${name} = ${this.locate(id)};`);
    return name;
  }

  private setOption(target: { nodeId: Id; key: string }, value: string): string {
    return `${this.use('set')}(${this.node(target.nodeId)}, ${literal(target.key)}, ${value});`;
  }

  private queryFor(modelName: string): string {
    const query = this.modelQueries.get(modelName) ?? this.freshName(`${modelName} query`, 'query');
    this.modelQueries.set(modelName, query);
    return query;
  }

  /** Adds the property's name, as the vendor's own pop-ups do, because its components draw that. */
  private named({ modelFieldId }: NamedField, pick: string): string {
    const modelName =
      this.fields.find(({ id }) => id === modelFieldId)?.name ??
      (this.modelAround ??= this.freshName('model around', 'model'));
    return `${this.use('named')}(${pick}, ${this.queryFor(modelName)})`;
  }

  private optionValue(field: NamedField, option: OptionFields): string {
    const { kind, name } = field;
    if (kind === 'model' && !viewOption(option).type.startsWith('MODEL'))
      return typed(`${this.queryFor(name)}.data.model.label`, option);
    if (kind === 'property') return typed(this.named(field, name), option);
    return kind === 'text' || kind === 'choice' ? typed(name, option) : name;
  }

  private wiring(list: 'actions' | 'variables', ref: string): string {
    return `${this.use('find')}(prefab.${list}, ${literal(ref)})`;
  }

  private setValue(field: NamedField, binding: Binding): Lines {
    const assign = (owner: string, key: string, value: Lines): Lines => {
      const name = this.freshName(owner.includes('.events[') ? 'event' : 'variable', 'item');
      const [first = '', ...rest] = flat(value);
      return [
        `const ${name} = ${owner};`,
        `${name}.options = ${name}.options || {};`,
        `${name}.options.${key} = ${first}`,
        rest,
      ];
    };
    switch (binding.kind) {
      case 'option':
        return [
          this.setOption(binding, this.optionValue(field, boundOption(this.doc, binding) ?? {})),
        ];
      case 'partial':
        return [`${this.node(binding.nodeId)}.partialId = ${field.name};`];
      case 'variable':
        return assign(this.wiring('variables', binding.variable), 'modelId', [`${field.name};`]);
      case 'action': {
        const { eventKind = '', key = '' } = EVENT_OPTIONS.get(field.kind) ?? {};
        return [
          this.wiring('actions', binding.action),
          `  .events.filter((event) => event.kind === ${literal(eventKind)})`,
          '  .forEach((event) => {',
          `    event.options = { ...event.options, ${key}: ${field.name} };`,
          '  });',
        ];
      }
      case 'assigns':
        return assign(
          `${this.wiring('actions', binding.action)}.events[${binding.event}]`,
          'assign',
          [
            `${field.name}.filter(({ id }) => id.length === 1).map((property) => ({`,
            '  leftHandSide: property.id[0],',
            `  ref: { path: [${literal(binding.variable)}, '#attribute_' + property.id[0]] },`,
            '}));',
          ],
        );
      default:
        return [];
    }
  }

  /** The refs that a subtree declares, and whether interactions or links from outside use them. */
  private refsOf(id: Id): { list: string; inInteractions: boolean; isWired: boolean } {
    const refs = [this.doc.node(id), ...descendantsOf(this.doc, id)].flatMap(({ fields }) =>
      namesDeclaredBy(fields),
    );
    const uses = (item: JsonObject): boolean =>
      referencesIn(item).some(({ name }) => refs.includes(name));
    const inInteractions = objectsIn(this.doc.prefab(this.prefabId).fields.interactions).some(uses);
    const isLinkedFromAbove = selfAndAncestors(this.doc, id).some(
      (above) => !isWithin(this.doc, above.id, id) && optionsOf(above.fields).some(uses),
    );
    return {
      list: `[${refs.map(literal).join(', ')}]`,
      inInteractions,
      isWired: inInteractions || isLinkedFromAbove,
    };
  }

  private keep({ name }: NamedField, { nodeId, when }: BindingOf<'keep'>): Lines {
    const { list, isWired } = this.refsOf(nodeId);
    const isRemoved =
      typeof when === 'string' ? `${name} !== ${literal(when)}` : `${when ? '!' : ''}${name}`;
    return block(isRemoved, [
      `${this.use('replace')}(${this.node(nodeId)}, []);`,
      isWired && `${this.use('unwire')}(${list});`,
    ]);
  }

  private repeat(field: NamedField, { nodeId, fills }: BindingOf<'repeat'>): Lines {
    const { name } = field;
    const node = this.node(nodeId);
    const { list, inInteractions, isWired } = this.refsOf(nodeId);
    const [refs, copies] = [this.freshName('refs', 'refs'), this.freshName('copies', 'copies')];
    const filling = fills
      .filter((fill) => isFillValid(this.doc, nodeId, fill))
      .map((fill) => {
        const value =
          fill.with === 'label'
            ? 'property.label'
            : this.named(field, "{ id: property.id, type: 'PROPERTY' }");
        return this.setOption(
          fill,
          boundOption(this.doc, fill)?.type === 'VARIABLE' ? `[${value}]` : value,
        );
      });
    return [
      `const ${refs} = ${list};`,
      `const ${copies} = ${name}.map((property, index) => {`,
      indented(
        nodeKind(this.doc.node(nodeId).fields) !== 'PARTIAL' && `${node}.label = property.label;`,
        filling,
        `return ${this.use('copy')}(${node}, ${refs}, index);`,
      ),
      '});',
      `${this.use('replace')}(${node}, ${copies});`,
      inInteractions && [
        'prefab.interactions',
        `  .filter((interaction) => ${this.use('mentions')}(interaction, ${refs}))`,
        '  .forEach((interaction) => {',
        `    for (let index = 1; index < ${copies}.length; index += 1) {`,
        `      prefab.interactions.push(copy(interaction, ${refs}, index));`,
        '    }',
        '  });',
      ],
      isWired && `if (${copies}.length === 0) ${this.use('unwire')}(${refs});`,
    ];
  }
}
