// Where a set's source defines its nodes, options and values, and how many are made from each place.
import type { Node } from '@babel/types';
import { popupCodeOf } from '../../../prefab/changes/same-popup';
import { placesIn, ROOT, treeOf } from '../../../prefab/changes/tree';
import { getIn, type Path } from '../../../prefab/common/json';
import { tracedNodesIn } from '../print/conventions';
import { literalsGiving, spelledValue } from '../propose/given-values';
import { choicesGiven } from '../propose/items';
import { popupSitesOf } from '../propose/popup';
import { type Context, Subject, tracedAt } from '../propose/subject';
import type { Address, AnswerTo, Definition, Place } from '../protocol';
import type { Revision } from '../revision';
import { spanOf } from '../../../js/typed-syntax';
import { bare, lineOf, type Site } from '../syntax/parsed-file';
import { valueIn } from '../trace/provenance';
import { fieldOf, itemsOf } from '../trace/recorder';
import { isClassic, type Trace } from '../trace/tracer';

function nodeSite(trace: Trace, node: unknown): Site | undefined {
  return trace.callsOf(node)[0]?.site ?? trace.literalOf(node)?.site;
}

function optionSite(trace: Trace, options: unknown, option: unknown): Site | undefined {
  const inRecord = trace.siteOf(trace.recordOf(options), String(fieldOf(option, 'key')));
  const byHelper = trace
    .selfAndAncestors(option)
    .map((each) => trace.sdkCallOf(each)?.site)
    .find(Boolean);
  return inRecord ?? byHelper ?? nodeSite(trace, option);
}

function countUsers(trace: Trace, paths: readonly string[]): Map<Node | undefined, number> {
  const users = new Map<Node | undefined, number>();
  for (const node of paths.flatMap((path) => tracedNodesIn(trace.prefabIn(path)))) {
    const options = fieldOf(node, 'options');
    for (const site of [
      nodeSite(trace, node),
      ...itemsOf(options).map((option) => optionSite(trace, options, option)),
    ])
      users.set(site?.node, (users.get(site?.node) ?? 0) + 1);
  }
  return users;
}

const placeOf = (site: Site): Place => ({ file: site.file.path, line: lineOf(site) });

function subjectAt(context: Context, { node }: Address): Subject | undefined {
  const tree = treeOf(context.revision.read(context.path).entry?.prefab ?? null);
  const placed = placesIn(tree).get(node === undefined ? ROOT : String(node));
  return placed && new Subject(context, placed);
}

function popupSite({ revision, path }: Context, prefab: unknown): Site | undefined {
  const { entry } = revision.read(path);
  if (!entry || popupCodeOf(entry) === '') return undefined;
  return isClassic(path)
    ? revision.trace.siteOf(prefab, 'beforeCreate')
    : popupSitesOf(revision, path, popupCodeOf(entry))[0];
}

const moduleUsers = new WeakMap<Revision, Map<Node | undefined, number>>();

export function definitionsAt(context: Context, address: Address): AnswerTo<'definitions'> {
  const { revision, path } = context;
  if (!isClassic(path) && !moduleUsers.has(revision))
    moduleUsers.set(revision, countUsers(revision.wholeTrace, revision.modulePaths));
  const { trace } = revision;
  const users = isClassic(path) ? countUsers(trace, [path]) : moduleUsers.get(revision);
  const definition = (site: Site): Definition => ({
    ...placeOf(site),
    users: users?.get(site.node) ?? 1,
  });
  const traced = subjectAt(context, address)?.traced;
  const options = fieldOf(traced, 'options');
  const own = nodeSite(trace, traced);
  const popup = address.node === undefined ? popupSite(context, traced) : undefined;
  return {
    own: own && definition(own),
    popup: popup && placeOf(popup),
    options: itemsOf(options).flatMap((option) => {
      const site = optionSite(trace, options, option);
      return site ? [{ ...definition(site), key: String(fieldOf(option, 'key')) }] : [];
    }),
  };
}

function valueSite(subject: Subject, at: Path): Site | undefined {
  const { trace, traced } = subject;
  const [owner, key] = [tracedAt(traced, at.slice(0, -1)), at.at(-1)];
  const value = getIn(subject.placed.node.fields, at);
  if (key === undefined) return nodeSite(trace, traced);
  if (value === undefined) return undefined;
  if (trace.recordOf(owner)) return optionSite(trace, owner, fieldOf(owner, key));
  const site = valueIn(trace.slotsOf(choicesGiven(subject, at.slice(0, -1)) ?? owner, key).at(-1));
  if (typeof value === 'object') return nodeSite(trace, fieldOf(owner, key)) ?? site;
  return site && spelledValue(bare(site.node)) === value
    ? site
    : (literalsGiving(subject, at, value, site)[0] ?? site);
}

export function placeAt(context: Context, address: Address, at: Path): AnswerTo<'places'>[number] {
  const subject = subjectAt(context, address);
  const site =
    subject &&
    (at[0] === 'beforeCreate' ? popupSite(context, subject.traced) : valueSite(subject, at));
  return site ? { ...placeOf(site), offset: spanOf(site.node).start } : null;
}
