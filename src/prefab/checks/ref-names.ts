// Whether each name in a prefab is declared once, and used the way that gets it resolved.
import { asObject, asText, getIn, type JsonObject, type Path } from '../common/json';
import { quote } from '../common/quoting';
import { isLink, nodeLabel, optionLabel } from '../fields';
import { codeMentions, isPlatformName, type Mention, mentionsIn } from '../references';
import type { PrefabFields } from '../views';
import { adviceOn } from './advice';
import type { PlacedFinding, PlacedNode } from './placed-node';
import { isWiringList, wiringTitle } from './prefab';
import { type Finding, finding, type Fix } from './problem';

const cache = new WeakMap<JsonObject, Mention[]>();

export function cachedMentions(fields: JsonObject): Mention[] {
  let mentions = cache.get(fields);
  if (!mentions) cache.set(fields, (mentions = mentionsIn(fields)));
  return mentions;
}

interface Use extends Mention {
  readonly fields: JsonObject;
  readonly isNode: boolean;
}

const ownerAt = (fields: JsonObject, path: Path): JsonObject =>
  asObject(getIn(fields, path.slice(0, 2)));

function subjectOf({ fields, path, isNode }: Use): string {
  const [list, index] = path;
  if (isNode)
    return (
      nodeLabel(fields) +
      (list === 'options' ? `, option ${quote(optionLabel(ownerAt(fields, path)))}` : '')
    );
  return isWiringList(list) && typeof index === 'number'
    ? wiringTitle(list, ownerAt(fields, path), index)
    : 'Prefab';
}

function checkPlainName(use: Use, isDeclared: boolean): Finding | undefined {
  const { fields, path, name } = use;
  const { type } = ownerAt(fields, path);
  const isActionValue = type === 'ACTION' && path.length === 3 && path[2] === 'value';
  // Any other text may just be a colour, an anchor or a hashtag.
  if (
    !(isDeclared || isActionValue) ||
    type === 'COLOR' ||
    ['label', 'name', 'beforeCreate'].includes(String(path.at(-1)))
  )
    return undefined;
  const key = path.at(-1);
  const isMovable =
    isActionValue ||
    (path[0] === 'options' && path[2] === 'value' && path.length === 4 && typeof key === 'string');
  const fix: Fix = {
    kind: 'move',
    label: 'Make it a reference',
    from: path,
    to: [...path.slice(0, -1), 'ref', String(key)],
  };
  const message = `${subjectOf(use)} has ${name} as plain text, which never becomes an id. Put it inside a ref.`;
  return finding('ref-as-value', path, message, isMovable ? fix : undefined);
}

function checkUse(
  use: Use,
  declared: ReadonlyMap<string, Use>,
  popup: string,
): Finding | undefined {
  const { name, path, role, fields } = use;
  if (role === undefined) return checkPlainName(use, declared.has(name));
  if (use.declares) {
    const first = declared.get(name);
    if (!first || first === use || path[0] === 'optionTemplates') return undefined;
    // A construct variable may give its custom model its own id.
    if (
      first.fields === fields &&
      !use.isNode &&
      first.path[0] === path[0] &&
      first.path[1] === path[1]
    )
      return undefined;
    const other = subjectOf(first) === subjectOf(use) ? 'another of that name' : subjectOf(first);
    const message = `${subjectOf(use)} has the ref ${name}, as does ${other}, so both would get one id. Give it its own.`;
    return finding('duplicate-ref', path, message, {
      kind: 'renew-ref',
      label: 'Give it its own ref',
      path,
    });
  }
  const isLinkValue = path[0] === 'options' && path[2] === 'value' && isLink(ownerAt(fields, path));
  if (
    declared.has(name) ||
    isLinkValue ||
    role === 'endpointId' ||
    isPlatformName(name) ||
    codeMentions(popup, name)
  )
    return undefined;
  const otherwise = { advice: 'Point it at something that is there, or remove it.' };
  const { advice, fix } = adviceOn(name, [...declared.keys()], path, otherwise);
  const message = `${subjectOf(use)} points at ${name}, which nothing in the prefab declares. ${advice}`;
  return finding('undeclared-ref', path, message, getIn(fields, path) === name ? fix : undefined);
}

export function checkRefNames<Key>(
  prefab: PrefabFields,
  nodes: readonly PlacedNode<Key>[],
): PlacedFinding<Key>[] {
  const uses = [undefined, ...nodes].flatMap((node) => {
    const fields = node?.fields ?? prefab;
    return cachedMentions(fields).map((mention) => ({
      node,
      fields,
      isNode: node !== undefined,
      ...mention,
    }));
  });
  const declared = new Map<string, Use>();
  for (const use of uses) {
    // An option template repeats its option's ref on purpose.
    if (use.declares && use.path[0] !== 'optionTemplates' && !declared.has(use.name))
      declared.set(use.name, use);
  }
  return uses.flatMap((use) => {
    const found = checkUse(use, declared, asText(prefab.beforeCreate));
    return found ? [{ node: use.node, finding: found }] : [];
  });
}
