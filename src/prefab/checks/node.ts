// Checks that need only one node, so an edit repeats them for that node alone.
import { type Catalog, type ComponentInfo, componentOf } from '../catalog';
import {
  asList,
  asObject,
  asText,
  entriesOf,
  getIn,
  isList,
  isObject,
  type Json,
  type Path,
  textsIn,
} from '../common/json';
import { repeatedAt, uniqueName } from '../common/names';
import { quote } from '../common/quoting';
import { nearestName } from '../common/spelling';
import { nodeKind, nodeLabel, objectsIn, optionLabel, optionsOf } from '../fields';
import { changeStepSchemaFor, NODE_SCHEMAS } from '../schema/node';
import { optionSchemaFor } from '../schema/option';
import type { NodeFields } from '../views';
import { adviceOn } from './advice';
import type { NodeContext } from './node-context';
import { checkNodeStyle } from './node-style';
import { checkOptionSense } from './option-sense';
import { type Finding, finding, type Fix, fixByRemoving, fixBySetting } from './problem';
import { findingsFor } from './schema-findings';
import { passes } from './schema-judge';
import { checkUnreadOptions } from './unread-options';
import { checkValueForms } from './value-forms';
import { lackingKeys } from './variants';

const ADD_CHILD = ['optionTemplates', 'addChild'];

/** The build skips its name look-ups for partials, so there they only warn. */
const asWarningInPartial = (found: Finding, { inPartial }: NodeContext): Finding =>
  inPartial ? { ...found, severity: 'warning' } : found;

function checkOptions(node: NodeFields, at: Path): Finding[] {
  const onWrapper = nodeKind(node) === 'WRAPPER';
  const found: Finding[] = [];
  asList(getIn(node, at)).forEach((option, index) => {
    const schema = optionSchemaFor(asObject(option), onWrapper);
    if (passes(schema, option)) return;
    const subject = `${nodeLabel(node)}, option ${quote(optionLabel(asObject(option)))}`;
    const { type, value } = asObject(option);
    const parts = asList(value).map((part, place) => {
      if (type !== 'VARIABLE' || asObject(part).type === undefined) return part;
      const path = [...at, index, 'value', place];
      const message = `${subject}: the vendor’s build takes no property or variable in a default. You can play it like this, but before you ship it, take that out and let the pop-up put it in.`;
      found.push(finding('invalid-option', path, message, fixByRemoving('Take it out', path)));
      return '';
    });
    const rest = isList(value) ? { ...asObject(option), value: parts } : option;
    found.push(
      ...findingsFor(schema, rest, { rule: 'invalid-option', subject, at: [...at, index] }),
    );
  });
  return found;
}

function checkKeys(node: NodeFields, keys: readonly string[]): Finding[] {
  const taken = [...keys];
  return repeatedAt(keys.map((key) => key || undefined)).map((index) => {
    // If two keys are identical, the later option wins, so rename the earlier one.
    const twin = keys.lastIndexOf(keys[index] ?? '', index - 1);
    const path = ['options', index, 'key'];
    const free = uniqueName(keys[index] ?? '', taken);
    taken.push(free);
    const message = `${nodeLabel(node)}: two options have the key ${quote(keys[index] ?? '')}, ignoring case. Rename one.`;
    return finding(
      'duplicate-option-key',
      path,
      message,
      fixBySetting(`Rename to ${quote(free)}`, twin < 0 ? path : path.with(1, twin), free),
    );
  });
}

function checkMembers(node: NodeFields, keys: readonly string[], context: NodeContext): Finding[] {
  const found: Finding[] = [];
  const seen = new Set<string>();
  objectsIn(node.optionCategories).forEach(({ label, members }, category) => {
    textsIn(members).forEach((key, position) => {
      const isRepeat = seen.has(key);
      seen.add(key);
      if (!isRepeat && keys.includes(key)) return;
      const path = ['optionCategories', category, 'members', position];
      const subject = `${nodeLabel(node)}: category ${quote(asText(label))} lists ${quote(key)}`;
      const remove: Fix = {
        kind: 'remove-member',
        label: 'Take it out',
        category,
        key,
        isSafe: true,
      };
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
          true,
        );
        found.push(
          asWarningInPartial(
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

function checkComponentName(node: NodeFields, path: Path, catalog: Catalog): Finding[] {
  const name = asText(getIn(node, path));
  if (name === '' || !catalog.knowsComponents || catalog.components.has(name)) return [];
  if (catalog.base?.components.has(name)) {
    const message = `${nodeLabel(node)}: ${quote(name)} is a component of the base set ${quote(catalog.base.name)}, and the vendor’s build refuses a prefab that uses another set’s component. Copy the component into this set, or combine the two on a test page.`;
    return [finding('unknown-component', path, message)];
  }
  const { advice, fix } = adviceOn(
    name,
    [...catalog.components.keys()],
    path,
    {
      advice: 'Choose one that it has.',
    },
    true,
  );
  return [
    finding(
      'unknown-component',
      path,
      `${nodeLabel(node)}: the set has no component named ${quote(name)}. ${advice}`,
      fix,
    ),
  ];
}

function checkAddChild(node: NodeFields, catalog: Catalog): Finding[] {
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

/** For an option that is passed on as a prop, an empty value would replace the prop's default when drawn. */
const isPassedOn = ({ code }: ComponentInfo, key: string): boolean =>
  code.some((part) => part.includes(`={${key}}`) || part.includes(`={options.${key}}`));

function checkMissingOptions(
  node: NodeFields,
  keys: readonly string[],
  { catalog, variants, isVariant }: NodeContext,
): Finding[] {
  const component = componentOf(catalog, node);
  const lacking = component ? lackingKeys(component, keys, variants, isVariant) : [];
  if (!component || lacking.length === 0) return [];
  const unread = keys.filter((key) => !component.readKeys().includes(key));
  // Adding a key that differs only in case would make a duplicate, so treat that as a typo.
  const typoFor = (key: string): string | undefined =>
    lacking.length === 1
      ? nearestName(key, unread)
      : keys.find((own) => own.toLowerCase() === key.toLowerCase());
  const faultOf = (some: readonly string[]): string =>
    `${nodeLabel(node)}: the code of ${component.name} reads ${some.map(quote).join(', ')}, which this node lacks.`;
  const found = lacking.flatMap((key) => {
    const typo = typoFor(key);
    if (typo === undefined) return [];
    const message = `${faultOf([key])} It has ${quote(typo)}: spell the two alike.`;
    return [finding('option-not-supplied', ['options', keys.indexOf(typo), 'key'], message)];
  });
  const absent = lacking.filter((key) => typoFor(key) === undefined);
  if (absent.length === 0) return found;
  const addable = absent.filter((key) => !isPassedOn(component, key));
  const label = absent.length === 1 ? 'Add it' : 'Add them';
  const fix: Fix = {
    kind: 'supply-options',
    label: `${addable.length < absent.length ? `Add ${addable.map(quote).join(', ')}` : label}, hidden`,
    keys: addable,
  };
  const message = `${faultOf(absent)} ${label}.`;
  return [
    ...found,
    finding('option-not-supplied', ['options'], message, addable.length > 0 ? fix : undefined),
  ];
}

/** Runs all the checks that do not depend on other nodes. */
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
    checkValueForms(node, context),
  );
  if (kind === 'WRAPPER') return common;
  return common.concat(
    checkComponentName(node, ['name'], catalog).map((each) => asWarningInPartial(each, context)),
    checkAddChild(node, catalog),
    checkNodeStyle(node, catalog),
    checkMissingOptions(node, keys, context),
    checkUnreadOptions(node, context),
  );
}
