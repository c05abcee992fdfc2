// Checks that need only one node, so an edit repeats them for that node alone.
import { type Catalog, componentOf } from '../catalog';
import { nodeKind, nodeLabel, objectsIn, optionLabel, optionsOf } from '../fields';
import {
  asList,
  asObject,
  asText,
  entriesOf,
  getIn,
  isObject,
  type Json,
  type JsonObject,
  type Path,
  textsIn,
} from '../json';
import { uniqueName } from '../names';
import { changeStepSchemaFor, NODE_SCHEMAS } from '../schema/node';
import { optionSchemaFor } from '../schema/option';
import { checkNodeStyle } from './node-style';
import { checkOptionSense } from './option-sense';
import { type Finding, finding, type Fix, setting } from './problem';
import { findingsFor, passes } from './schema-findings';
import { adviceOn, nearestName, quote, repeatedAt } from './wording';
import { isOptional, type Variants } from './variants';

export interface NodeContext {
  readonly catalog: Catalog;
  readonly inPartial: boolean;
  readonly variants: Variants;
  /** Whether the node is at the top of a plain prefab, and so one of the variants. */
  readonly isVariant: boolean;
}

const ADD_CHILD = ['optionTemplates', 'addChild'];

/** The build skips its name look-ups for partials, so there they only warn. */
const lookedUp = (found: Finding, { inPartial }: NodeContext): Finding =>
  inPartial ? { ...found, severity: 'warning' } : found;

function checkOptions(node: JsonObject, at: Path): Finding[] {
  const onWrapper = nodeKind(node) === 'WRAPPER';
  const found: Finding[] = [];
  asList(getIn(node, at)).forEach((option, index) => {
    const schema = optionSchemaFor(asObject(option), onWrapper);
    if (passes(schema, option)) return;
    const subject = `${nodeLabel(node)}, option ${quote(optionLabel(asObject(option)))}`;
    found.push(
      ...findingsFor(schema, option, { rule: 'invalid-option', subject, at: [...at, index] }),
    );
  });
  return found;
}

function checkKeys(node: JsonObject, keys: readonly string[]): Finding[] {
  const taken = [...keys];
  return repeatedAt(keys.map((key) => key || undefined)).map((index) => {
    const path = ['options', index, 'key'];
    const free = uniqueName(keys[index] ?? '', taken);
    taken.push(free);
    const message = `${nodeLabel(node)}: two options have the key ${quote(keys[index] ?? '')}, ignoring case. Rename one.`;
    return finding(
      'duplicate-option-key',
      path,
      message,
      setting(`Rename to ${quote(free)}`, path, free),
    );
  });
}

function checkMembers(node: JsonObject, keys: readonly string[], context: NodeContext): Finding[] {
  const found: Finding[] = [];
  const seen = new Set<string>();
  objectsIn(node.optionCategories).forEach(({ label, members }, category) => {
    textsIn(members).forEach((key, position) => {
      const isRepeat = seen.has(key);
      seen.add(key);
      if (!isRepeat && keys.includes(key)) return;
      const path = ['optionCategories', category, 'members', position];
      const subject = `${nodeLabel(node)}: category ${quote(asText(label))} lists ${quote(key)}`;
      const remove: Fix = { kind: 'remove-member', label: 'Take it out', category, key };
      if (isRepeat) {
        found.push(
          finding(
            'duplicate-category-member',
            path,
            `${subject}, which is already in a category. Keep it in one.`,
            remove,
          ),
        );
      } else {
        const listed = objectsIn(node.optionCategories).flatMap((each) => textsIn(each.members));
        const { advice, fix } = adviceOn(
          key,
          keys.filter((each) => !listed.includes(each)),
          path,
          { advice: 'Take it out.', fix: remove },
        );
        found.push(
          lookedUp(
            finding(
              'unknown-category-member',
              path,
              `${subject}, which is not one of its options. ${advice}`,
              fix,
            ),
            context,
          ),
        );
      }
    });
  });
  return found;
}

function checkComponentName(node: JsonObject, path: Path, catalog: Catalog): Finding[] {
  const name = asText(getIn(node, path));
  if (name === '' || !catalog.knowsComponents || catalog.components.has(name)) return [];
  const { advice, fix } = adviceOn(name, [...catalog.components.keys()], path, {
    advice: 'Choose one that it has.',
  });
  return [
    finding(
      'unknown-component',
      path,
      `${nodeLabel(node)}: the set has no component named ${quote(name)}. ${advice}`,
      fix,
    ),
  ];
}

function checkAddChild(node: JsonObject, catalog: Catalog): Finding[] {
  if (node.optionTemplates === undefined) return [];
  const eventsPath = [...ADD_CHILD, 'optionEvents', 'onChange'];
  return [
    ...checkOptions(node, [...ADD_CHILD, 'options']),
    ...checkComponentName(node, [...ADD_CHILD, 'condition', 'onlyShowWhenDroppedIn'], catalog),
    ...entriesOf(asObject(getIn(node, eventsPath))).flatMap(([key, steps]) =>
      asList(steps).flatMap((step, index) =>
        findingsFor(changeStepSchemaFor(asObject(step)), step, {
          rule: 'invalid-node',
          subject: `${nodeLabel(node)}, step ${index + 1} on a change of ${quote(key)}`,
          at: [...eventsPath, key, index],
        }),
      ),
    ),
  ];
}

function checkSupply(
  node: JsonObject,
  keys: readonly string[],
  { catalog, variants, isVariant }: NodeContext,
): Finding[] {
  const component = componentOf(catalog, node);
  const lacking = (component?.neededKeys() ?? []).filter(
    (key) => !keys.includes(key) && !isOptional(variants, asText(node.name), key, isVariant),
  );
  const [first] = lacking;
  if (!component || first === undefined) return [];
  const unread = keys.filter((key) => !component.readKeys().includes(key));
  const slip = lacking.length === 1 ? nearestName(first, unread) : undefined;
  const fault = `${nodeLabel(node)}: the code of ${component.name} reads ${lacking.map(quote).join(', ')}, which this node lacks.`;
  if (slip)
    return [
      finding(
        'option-not-supplied',
        ['options', keys.indexOf(slip), 'key'],
        `${fault} It has ${quote(slip)}: spell the two alike.`,
      ),
    ];
  const label = lacking.length === 1 ? 'Add it' : 'Add them';
  return [
    finding('option-not-supplied', ['options'], `${fault} ${label}.`, {
      kind: 'supply-options',
      label,
      keys: lacking,
    }),
  ];
}

/** Everything about a node that does not depend on other nodes. */
export function checkNode(node: Json, context: NodeContext): Finding[] {
  if (!isObject(node))
    return [finding('invalid-node', [], 'An entry in the tree is not a node. Delete it.')];
  const { catalog, inPartial } = context;
  const kind = nodeKind(node);
  const own = findingsFor(NODE_SCHEMAS[kind], node, {
    rule: 'invalid-node',
    subject: nodeLabel(node),
    at: [],
  });
  if (kind === 'PARTIAL') {
    return inPartial
      ? [
          ...own,
          finding(
            'partial-in-partial',
            [],
            'Partial: a partial prefab cannot hold one. Delete it.',
          ),
        ]
      : own;
  }
  const options = optionsOf(node);
  const keys = options.map(({ key }) => asText(key));
  const common = own.concat(
    checkOptions(node, ['options']),
    checkKeys(node, keys),
    checkMembers(node, keys, context),
    checkOptionSense(node, options),
  );
  if (kind === 'WRAPPER') return common;
  return common.concat(
    checkComponentName(node, ['name'], catalog).map((each) => lookedUp(each, context)),
    checkAddChild(node, catalog),
    checkNodeStyle(node, catalog),
    checkSupply(node, keys, context),
  );
}
