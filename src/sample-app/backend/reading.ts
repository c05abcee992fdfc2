// Records as components get them: by property name, with their relations nested.
import type { Json, JsonObject } from '../../prefab/common/json';
import { isToMany } from '../../prefab/schema/property-kinds';
import { findModel, isRelation, labelPropertyOf, ownerOf, type Property } from '../sample-app';
import type { Database } from './database';
import { type Path, pathName, PathQuery } from './path-query';
import type { Query } from './query';
import { quoted, type SqlValue } from './schema';
import { fromSql } from './values';

export interface Page {
  readonly results: readonly JsonObject[];
  readonly totalCount: number;
}

/** The most records on one page of results. */
const MAX_RECORDS = 200;

type Tree = Record<string, Json | undefined>;

/** Puts one row of joined values in its place. Each relation's id comes before its other values. */
function nest(
  root: Tree,
  paths: readonly Path[],
  row: readonly SqlValue[],
  seen: Map<string, Tree>,
): void {
  const owners = new Map([['', { tree: root, trail: JSON.stringify(root.id) }]]);
  paths.forEach((path, index) => {
    const property = path.at(-1);
    const owner = owners.get(pathName(path.slice(0, -1)));
    const value = row[index] ?? null;
    if (!property || !owner) return;
    const { name, kind } = property;
    if (!isRelation(property)) {
      owner.tree[name] = fromSql(property, value);
      return;
    }
    owner.tree[name] ??= isToMany(kind) ? [] : null;
    if (value === null) return;
    const trail = `${owner.trail} ${name} ${value}`;
    const tree = seen.get(trail) ?? { id: value };
    if (!seen.has(trail))
      owner.tree[name] = isToMany(kind) ? [owner.tree[name] ?? [], tree].flat() : tree;
    seen.set(trail, tree);
    owners.set(pathName(path), { tree, trail });
  });
}

const isSingle = (property: Property): boolean =>
  !isRelation(property) || property.kind === 'BELONGS_TO';

/** Adds the relations that lead to each path before it, and the label property of each relation. */
function expandedPaths(database: Database, paths: readonly Path[]): Path[] {
  const all = paths.flatMap((path) => {
    const label = labelPropertyOf(findModel(database.schema.app, path.at(-1)?.referenceModelId));
    return [
      ...path.map((_, index) => path.slice(0, index + 1)),
      ...(label ? [[...path, label]] : []),
    ];
  });
  return [...new Map(all.map((path) => [pathName(path), path])).values()];
}

const selecting = (query: PathQuery, paths: readonly Path[]): string =>
  `SELECT ${[query.id, ...paths.map((path) => (path.length > 1 || path.some(isRelation) ? `${query.value(path)} AS ${quoted(pathName(path))}` : query.value(path)))].join(', ')}`;

/** The ids of the records that a path of relations leads to, from one record. */
export function relatedIds(
  database: Database,
  modelId: unknown,
  id: number,
  ids: readonly string[],
): number[] {
  const query = new PathQuery(database.schema, modelId);
  const value = query.value(ids.reduce((path: Path, each) => query.step(path, each), []));
  const sql = `SELECT DISTINCT ${value} ${query.from()} WHERE ${query.id} = ? AND ${value} IS NOT NULL`;
  return database.runUnlogged({ sql, values: [id] }).map(([found]) => Number(found));
}

function filterOf(database: Database, { filter = {}, within }: Query): JsonObject {
  if (!within) return filter;
  const owner = ownerOf(database.schema.app, within.path[0]);
  return {
    _and: [filter, { id: { in: relatedIds(database, owner?.id, within.id, within.path) } }],
  };
}

/**
 * A model's own values are always read. `wanted` has the paths of property ids that are also needed; paths that
 * start at another model are ignored.
 */
export function readRecords(
  database: Database,
  request: Query,
  wanted: readonly (readonly string[])[] = [],
): Page {
  const query = new PathQuery(database.schema, request.modelId);
  const { properties } = query.model;
  const paths = expandedPaths(database, [
    ...properties
      .filter((property) => !isRelation(property) && property.name !== 'id')
      .map((property) => [property]),
    ...wanted
      .filter(([first]) => properties.some(({ id, name }) => id === first && name !== 'id'))
      .map((ids) => ids.reduce((path: Path, id) => query.step(path, id), [])),
  ]);
  const { where, having } = query.filter(filterOf(database, request));
  const values = [...(where?.values ?? []), ...(having?.values ?? [])];
  const rest = (): string =>
    [
      query.from(),
      where && `WHERE ${where.sql}`,
      `GROUP BY ${query.id}`,
      having && `HAVING ${having.sql}`,
    ]
      .filter(Boolean)
      .join('\n');
  const counting = { sql: `SELECT COUNT(*) FROM (SELECT ${query.id}\n${rest()})`, values };

  const single = paths.filter((path) => path.every(isSingle));
  const select = selecting(query, single);
  const order = query.order(request.sort ?? {}).join(', ');
  const { skip = 0 } = request;
  const take = Math.min(request.take ?? MAX_RECORDS, MAX_RECORDS);
  const rows = database.run({
    sql: `${select}\n${rest()}\nORDER BY ${order}\nLIMIT ? OFFSET ?`,
    values: [...values, take, skip],
  });

  const seen = new Map<string, Tree>();
  const records = new Map(rows.map(([id = null]): [SqlValue, Tree] => [id, { id }]));
  const fill = (found: readonly (readonly SqlValue[])[], columns: readonly Path[]): void => {
    for (const [id = null, ...row] of found) nest(records.get(id) ?? {}, columns, row, seen);
  };
  fill(rows, single);
  // Run one query for each to-many relation, because joining them all at once would multiply the rows.
  const branchOf = (path: Path): string =>
    pathName(path.slice(0, path.findIndex((step) => !isSingle(step)) + 1));
  for (const branch of new Set(rows.length > 0 ? paths.map(branchOf).filter(Boolean) : [])) {
    const more = new PathQuery(database.schema, request.modelId);
    const columns = paths.filter(
      (path) => branchOf(path) === branch || branch.startsWith(`${pathName(path)}.`),
    );
    const head = selecting(more, columns);
    const ids = [...records.keys()];
    const byIds = columns
      .filter((path) => path.slice(-1).some(isRelation))
      .map((path) => more.value(path));
    fill(
      database.run({
        sql: `${head}\n${more.from()}\nWHERE ${more.id} IN (${ids.map(() => '?').join(', ')})\nORDER BY ${byIds.join(', ')}`,
        values: ids,
      }),
      columns,
    );
  }

  const isWhole = skip === 0 && rows.length < take;
  return {
    results: [...records.values()],
    totalCount: isWhole ? rows.length : Number(database.run(counting)[0]?.[0]),
  };
}
