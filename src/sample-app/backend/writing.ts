// Creating, changing and deleting records. Values come by property id.
import { entriesOf, type Json, type JsonObject } from '../../prefab/common/json';
import { isAggregate } from '../../prefab/schema/property-kinds';
import { isSystemProperty } from '../edits';
import { findProperty, isRelation, type Property } from '../sample-app';
import type { Database } from './database';
import { BackendError, quoted, type SqlValue, type Table } from './schema';
import { idsIn, toStored } from './values';

function mustExist(database: Database, table: Table, id: SqlValue): void {
  const found = database.peek({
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
  readonly columns: Map<string, SqlValue>;
  readonly relations: [Property, Json][];
}

function changesOf(
  database: Database,
  modelId: unknown,
  values: JsonObject,
  stamps: readonly string[],
): Changes {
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
    changes.columns.set(quoted(schema.columnOf(property)), stored);
  }
  for (const stamp of model.properties.filter(({ name }) => stamps.includes(name)))
    changes.columns.set(quoted(schema.columnOf(stamp)), new Date().toISOString());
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

/** Gives the new record's id. */
export function createRecord(database: Database, modelId: unknown, values: JsonObject): number {
  const { columns, relations } = changesOf(database, modelId, values, ['createdAt', 'updatedAt']);
  const table = quoted(database.schema.tableOf(modelId).name);
  const [[id] = []] = database.run({
    sql: `INSERT INTO ${table} (${[...columns.keys()].join(', ')})\nVALUES (${Array.from(columns, () => '?').join(', ')}) RETURNING "id"`,
    values: [...columns.values()],
  });
  for (const relation of relations) relate(database, Number(id), relation);
  return Number(id);
}

export function updateRecord(
  database: Database,
  modelId: unknown,
  id: number,
  values: JsonObject,
): void {
  const table = database.schema.tableOf(modelId);
  mustExist(database, table, id);
  const { columns, relations } = changesOf(database, modelId, values, ['updatedAt']);
  database.run({
    sql: `UPDATE ${quoted(table.name)} SET ${Array.from(columns.keys(), (column) => `${column} = ?`).join(', ')}\nWHERE "id" = ?`,
    values: [...columns.values(), id],
  });
  for (const relation of relations) relate(database, id, relation);
}

/** Records that pointed at it stay, without that relation. */
export function deleteRecord(database: Database, modelId: unknown, id: number): void {
  const table = database.schema.tableOf(modelId);
  mustExist(database, table, id);
  database.run({ sql: `DELETE FROM ${quoted(table.name)} WHERE "id" = ?`, values: [id] });
}
