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
import { changeStepSchemaFor, NODE_SCHEMAS } from '../schema/node';
import { optionSchemaFor } from '../schema/option';
import { styleSchemaFor } from '../schema/style';
import { type Finding, finding, type Severity } from './problem';
import { didYouMean, findingsFor, quote, repeatedAt } from './wording';

export interface NodeContext {
  readonly catalog: Catalog;
  readonly inPartial: boolean;
}

const ADD_CHILD = ['optionTemplates', 'addChild'];

/** The build skips its name look-ups for partials, so there they only warn. */
const lookUpSeverity = ({ inPartial }: NodeContext): Severity => (inPartial ? 'warning' : 'error');

function checkOptions(node: JsonObject, at: Path): Finding[] {
  const onWrapper = nodeKind(node) === 'WRAPPER';
  return asList(getIn(node, at)).flatMap((option, index) =>
    findingsFor(optionSchemaFor(asObject(option), onWrapper), option, {
      rule: 'invalid-option',
      subject: `${nodeLabel(node)}, option ${quote(optionLabel(asObject(option)))}`,
      at: [...at, index],
    }),
  );
}

function checkKeysAndMembers(node: JsonObject, context: NodeContext): Finding[] {
  const label = nodeLabel(node);
  const options = optionsOf(node);
  const keys = options.map(({ key }) => asText(key));
  const found = repeatedAt(options.map(({ key }) => key)).map((index) =>
    finding(
      'duplicate-option-key',
      ['options', index, 'key'],
      `${label}: two options have the key ${quote(keys[index] ?? '')}, ignoring case. Rename one.`,
    ),
  );
  const seen = new Set<string>();
  objectsIn(node.optionCategories).forEach((category, index) => {
    const path = ['optionCategories', index, 'members'];
    for (const member of textsIn(category.members)) {
      const subject = `${label}: category ${quote(asText(category.label))} lists ${quote(member)}`;
      if (seen.has(member)) {
        const message = `${subject}, which is already in a category. Keep it in one.`;
        found.push(finding('duplicate-category-member', path, message));
      } else if (!keys.includes(member)) {
        const message = `${subject}, which is not one of its options.${didYouMean(member, keys)}`;
        found.push(finding('unknown-category-member', path, message, lookUpSeverity(context)));
      }
      seen.add(member);
    }
  });
  return found;
}

function checkNamedOptions(node: JsonObject): Finding[] {
  const options = optionsOf(node);
  const keys = options.map(({ key }) => asText(key));
  const check = (owner: JsonObject, at: Path, field: Path, verb: string): Finding[] => {
    const key = asText(getIn(owner, field));
    if (key === '' || keys.includes(key)) return [];
    const message = `${nodeLabel(node)}: ${quote(optionLabel(owner))} ${verb} ${quote(key)}, which is not one of its options.`;
    return [finding('missing-option', [...at, ...field], message + didYouMean(key, keys))];
  };
  return [
    ...options.flatMap((option, index) => [
      ...check(
        option,
        ['options', index],
        ['configuration', 'condition', 'option'],
        'has a condition on',
      ),
      ...check(option, ['options', index], ['configuration', 'dependsOn'], 'depends on'),
    ]),
    ...objectsIn(node.optionCategories).flatMap((category, index) =>
      check(category, ['optionCategories', index], ['condition', 'option'], 'has a condition on'),
    ),
  ];
}

function checkComponentName(
  node: JsonObject,
  path: Path,
  catalog: Catalog,
  severity: Severity,
): Finding[] {
  const name = asText(getIn(node, path));
  if (name === '' || !catalog.knowsComponents || catalog.components.has(name)) return [];
  const hint = didYouMean(name, [...catalog.components.keys()]);
  const message = `${nodeLabel(node)}: the set has no component named ${quote(name)}.${hint}`;
  return [finding('unknown-component', path, message, severity)];
}

function checkAddChild(node: JsonObject, { catalog }: NodeContext): Finding[] {
  const eventsPath = [...ADD_CHILD, 'optionEvents', 'onChange'];
  return [
    ...checkOptions(node, [...ADD_CHILD, 'options']),
    ...checkComponentName(
      node,
      [...ADD_CHILD, 'condition', 'onlyShowWhenDroppedIn'],
      catalog,
      'error',
    ),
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

function checkStyle(node: JsonObject, { catalog }: NodeContext): Finding[] {
  if (node.style === undefined) return [];
  const subject = `${nodeLabel(node)}, style`;
  const setHasStyles = catalog.styles.length > 0;
  const schema = styleSchemaFor(setHasStyles, componentOf(catalog, node)?.styleType);
  const found = findingsFor(schema, node.style, { rule: 'invalid-style', subject, at: ['style'] });
  if (found.length > 0 || !setHasStyles) return found;

  const { name, overwrite } = asObject(node.style);
  const report = (key: string, complaint: string): Finding =>
    finding('invalid-style', ['style', key], `${subject}: ${complaint}.`);
  const style = catalog.styles.find((each) => each.component === node.name && each.name === name);
  if (!style)
    return [report('name', `the set has no style ${quote(asText(name))} for this component`)];
  const states = objectsIn(overwrite);
  return [
    ...repeatedAt(states.map((state) => state.name)).map(() =>
      report('overwrite', 'a state is overwritten twice'),
    ),
    ...states.flatMap((state) =>
      Object.keys(asObject(state.content))
        .filter((property) => getIn(style.content, [asText(state.name), property]) === undefined)
        .map((property) =>
          report(
            'overwrite',
            `${quote(style.name)} sets no ${property} for ${asText(state.name)}, so it cannot be overwritten`,
          ),
        ),
    ),
  ];
}

/** Everything about a node that does not depend on other nodes. */
export function checkNode(node: Json, context: NodeContext): Finding[] {
  if (!isObject(node)) {
    return [finding('invalid-node', [], 'An entry in the tree is not a node. Delete it.')];
  }
  const kind = nodeKind(node);
  const own = findingsFor(NODE_SCHEMAS[kind], node, {
    rule: 'invalid-node',
    subject: nodeLabel(node),
    at: [],
  });
  if (kind === 'PARTIAL') {
    const message = 'A partial cannot hold another Partial. Delete it.';
    return context.inPartial ? [...own, finding('partial-in-partial', [], message)] : own;
  }
  return [
    ...own,
    ...checkOptions(node, ['options']),
    ...checkKeysAndMembers(node, context),
    ...checkNamedOptions(node),
    ...(kind === 'COMPONENT'
      ? [
          ...checkComponentName(node, ['name'], context.catalog, lookUpSeverity(context)),
          ...checkAddChild(node, context),
          ...checkStyle(node, context),
        ]
      : []),
  ];
}
