// Creating, changing and deleting records. Values come by property id.
import { entriesOf, type Json, type JsonObject, sameJson } from '../../prefab/common/json';
import { isAggregate } from '../../prefab/schema/property-kinds';
import { isSystemProperty } from '../edits';
import { findProperty, isRelation, type Model, type Property } from '../sample-app';
import type { Database } from './database';
import { relatedIds } from './reading';
import { BackendError, quoted, type SqlValue, type Table } from './schema';
import { fromSql, idsIn, toStored } from './values';

function mustExist(database: Database, table: Table, id: SqlValue): void {
  const found = database.runUnlogged({
    sql: `SELECT 1 FROM ${quoted(table.name)} WHERE "id" = ?`,
    values: [id],
  });
  if (found.length === 0)
    throw new BackendError(
      `There is no ${table.model?.label ?? ''} with the id ${id ?? 'that is empty'}.`,
      404,
    );
}

interface Changes {
  readonly columns: Map<Property, SqlValue>;
  readonly relations: [Property, Json][];
}

function changesOf(database: Database, modelId: unknown, values: JsonObject): Changes {
  const { schema } = database;
  const { model } = schema.tableOf(modelId);
  const changes: Changes = { columns: new Map(), relations: [] };
  for (const [id, value] of entriesOf(values)) {
    const property = model.properties.find((each) => each.id === id);
    if (!property)
      throw new BackendError(
        `${model.label} has no property ${findProperty(schema.app, id)?.label ?? JSON.stringify(id)}.`,
      );
    if (isSystemProperty(property) || isAggregate(property.kind)) continue;
    if (isRelation(property) && property.kind !== 'BELONGS_TO') {
      changes.relations.push([property, value]);
      continue;
    }
    const stored = toStored(property, value);
    if (isRelation(property) && stored !== null)
      mustExist(database, schema.linkOf(property).to, stored);
    changes.columns.set(property, stored);
  }

  return changes;
}

function relate(database: Database, id: number, [relation, value]: [Property, Json]): void {
  const link = database.schema.linkOf(relation);
  const others = [...new Set(idsIn(value))];
  for (const other of others) mustExist(database, link.to, other);
  if (link.via === 'bridge') {
    const [bridge, near, far] = [quoted(link.bridge.name), quoted(link.near), quoted(link.far)];
    database.run({ sql: `DELETE FROM ${bridge} WHERE ${near} = ?`, values: [id] });
    for (const other of others)
      database.run({
        sql: `INSERT INTO ${bridge} (${near}, ${far}) VALUES (?, ?)`,
        values: [id, other],
      });
  } else {
    const [table, column] = [quoted(link.to.name), quoted(link.column)];
    database.run({ sql: `UPDATE ${table} SET ${column} = NULL WHERE ${column} = ?`, values: [id] });
    database.run({
      sql: `UPDATE ${table} SET ${column} = ? WHERE "id" IN (${others.map(() => '?').join(', ')})`,
      values: [id, ...others],
    });
  }
}

const columnIn = ({ schema }: Database, property: Property): string =>
  quoted(schema.columnOf(property));

function stamp({ columns }: Changes, { properties }: Model, names: readonly string[]): void {
  for (const property of properties.filter(({ name }) => names.includes(name)))
    columns.set(property, new Date().toISOString());
}

const isAutoCounter = (property: Property): boolean =>
  ['SERIAL', 'AUTO_INCREMENT'].includes(property.kind) && !isSystemProperty(property);

/** Returns the new record's id. */
export function createRecord(database: Database, modelId: unknown, values: JsonObject): number {
  const { name, model } = database.schema.tableOf(modelId);
  const changes = changesOf(database, modelId, values);
  const { columns, relations } = changes;
  stamp(changes, model, ['createdAt', 'updatedAt']);
  for (const counter of model.properties.filter(isAutoCounter)) {
    const sql = `SELECT IFNULL(MAX(${columnIn(database, counter)}), 0) + 1 FROM ${quoted(name)}`;
    columns.set(
      counter,
      columns.get(counter) ?? Number(database.runUnlogged({ sql, values: [] })[0]?.[0]),
    );
  }
  const [[id] = []] = database.run({
    sql: `INSERT INTO ${quoted(name)} (${Array.from(columns.keys(), (each) => columnIn(database, each)).join(', ')})\nVALUES (${Array.from(columns, () => '?').join(', ')}) RETURNING "id"`,
    values: [...columns.values()],
  });
  for (const relation of relations) relate(database, Number(id), relation);
  return Number(id);
}

function isAsStored(property: Property, value: SqlValue, stored: SqlValue): boolean {
  if (property.kind === 'PASSWORD') return value === stored;
  return sameJson(fromSql(property, value), fromSql(property, stored));
}

function withoutUntouched(
  database: Database,
  table: Table & { model: Model },
  id: number,
  { columns, relations }: Changes,
): Changes {
  const storedIn = (property: Property): SqlValue =>
    database.runUnlogged({
      sql: `SELECT ${columnIn(database, property)} FROM ${quoted(table.name)} WHERE "id" = ?`,
      values: [id],
    })[0]?.[0] ?? null;
  const inOrder = (ids: readonly number[]): string => [...new Set(ids)].sort().join();
  return {
    columns: new Map(
      [...columns].filter(([property, value]) => !isAsStored(property, value, storedIn(property))),
    ),
    relations: relations.filter(
      ([relation, value]) =>
        inOrder(idsIn(value)) !== inOrder(relatedIds(database, table.model.id, id, [relation.id])),
    ),
  };
}

/** Writes only the values that differ. If none does, `updatedAt` is not changed either. */
export function updateRecord(
  database: Database,
  modelId: unknown,
  id: number,
  values: JsonObject,
  { showsPassword = false } = {},
): void {
  const table = database.schema.tableOf(modelId);
  mustExist(database, table, id);
  const given = changesOf(database, modelId, values);
  // A form never shows the password, so an empty password there means "unchanged".
  for (const [property, value] of given.columns)
    if (property.kind === 'PASSWORD' && value === null && !showsPassword)
      given.columns.delete(property);
  const changes = withoutUntouched(database, table, id, given);
  const { columns, relations } = changes;
  if (columns.size + relations.length > 0) stamp(changes, table.model, ['updatedAt']);
  if (columns.size > 0)
    database.run({
      sql: `UPDATE ${quoted(table.name)} SET ${Array.from(columns.keys(), (each) => `${columnIn(database, each)} = ?`).join(', ')}\nWHERE "id" = ?`,
      values: [...columns.values(), id],
    });
  for (const relation of relations) relate(database, id, relation);
}

/** Records that pointed at the deleted record stay, and lose that relation. */
export function deleteRecord(database: Database, modelId: unknown, id: number): void {
  const table = database.schema.tableOf(modelId);
  mustExist(database, table, id);
  database.run({ sql: `DELETE FROM ${quoted(table.name)} WHERE "id" = ?`, values: [id] });
}
