// A value that reaches its place through a parameter or a constant is written somewhere else.
import type { Node } from '@babel/types';
import type { Json, Path } from '../../../prefab/common/json';
import { ENUMS } from '../print/values';
import { constantIn, freeNamesIn } from '../syntax/names';
import { walk } from '../../../js/typed-syntax';
import { bare, keyOf, literalValue, parseFile, type Site } from '../syntax/parsed-file';
import { fieldOf } from '../trace/recorder';
import { type Subject, tracedAt } from './subject';

/** What a literal, or a member of one of the SDK's enums, stands for. */
export function spelledValue(node: Node): unknown {
  if (node.type !== 'MemberExpression') return literalValue(node);
  const { object, property } = node;
  return object.type === 'Identifier' && property.type === 'Identifier'
    ? fieldOf(ENUMS.get(object.name), property.name)
    : undefined;
}

/** Each place is only a guess, which needs a proof of its own. */
const MAX_GUESSES = 6;

/** The constants that a piece of source names, in its own file or else in another. */
function constantsNamedIn({ trace }: Subject, { file, node }: Site): Site[] {
  return freeNamesIn(node).flatMap(({ name }) => {
    const own = constantIn(file, name);
    if (own) return [own];
    return trace.modules
      .filter(
        (module) =>
          /\.[jt]sx?$/.test(module.file.path) && fieldOf(module.exports, name) !== undefined,
      )
      .flatMap((module) => constantIn(parseFile(module.file), name) ?? []);
  });
}

/** The literals equal to `old` among the arguments of the calls on the way to `path`. */
export function literalsGiving(
  subject: Subject,
  path: Path,
  old: Json,
  origin: Site | undefined,
): Site[] {
  const { trace, traced, parent } = subject;
  const owners = path.map((_, depth) => tracedAt(traced, path.slice(0, depth))).reverse();
  const keys = owners.map((owner) => fieldOf(owner, 'key'));
  const producers = owners.flatMap((owner, index) => {
    const record = trace.recordOf(owners[index + 1]);
    return record ? [fieldOf(record, String(fieldOf(owner, 'key'))), record] : [];
  });
  const calls = [...owners, ...producers]
    .flatMap((owner) => trace.selfAndAncestors(owner))
    .flatMap((each) => trace.callsOf(each));
  // A loop's data is in the call that made the list, or in a constant that it names.
  const loops = trace
    .selfAndAncestors(parent?.tracedChildren)
    .flatMap((list) => trace.callsOf(list))
    .map(({ site }) => site);
  const roots = [
    ...calls.map(({ site }) => site),
    ...(origin ? constantsNamedIn(subject, origin) : []),
    ...loops.flatMap((site) => [
      site,
      ...constantsNamedIn(subject, { ...site, node: site.node.callee }),
    ]),
  ];
  const children = trace.literalOf(subject.tracedChildren)?.site.node;
  const found = new Map<Node, { site: Site; isByKey: boolean }>();
  for (const { file, node: root } of roots) {
    walk(root, (node) => {
      const value = bare(node.type === 'ObjectProperty' ? node.value : node);
      if (spelledValue(value) === old && !found.has(value))
        found.set(value, {
          site: { file, node: value },
          isByKey: [...keys.filter(Boolean), path.at(-1)].includes(keyOf(node)),
        });
      return node !== children && node.type !== 'TSLiteralType';
    });
  }
  return [...found.values()]
    .sort((a, b) => Number(b.isByKey) - Number(a.isByKey))
    .slice(0, MAX_GUESSES)
    .map(({ site }) => site);
}
