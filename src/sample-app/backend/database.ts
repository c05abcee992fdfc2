// The sample app's records, in SQLite.
import type { Database as Sqlite, SqlJsStatic } from 'sql.js';
import { z } from 'zod';
import { plainKind } from '../../prefab/schema/property-kinds';
import type { SampleApp } from '../sample-app';
import { DATE_TIME_FORMATS } from './date-times';
import type { Statement } from './path-query';
import { rowCountOf, sampleCell } from './sample-values';
import { type Column, quoted, Schema, type SqlValue, type Table } from './schema';
import { type Snapshot, valueSchema } from './snapshot';
import { holdsNumbers } from './values';

const rowsSchema = z.array(z.array(valueSchema));

const isId = ({ property }: Column): boolean => property?.name === 'id';

/** Converts dates and times that were stored as typed to the form that filters compare with. */
const keptCell = ({ property }: Column, value: SqlValue): SqlValue =>
  (typeof value === 'string' &&
    DATE_TIME_FORMATS.get(plainKind(property?.kind ?? ''))?.stored(value)) ||
  value;

export class Database {
  readonly schema: Schema;
  /** Called with each statement that the simulated platform runs. */
  onStatement: ((statement: Statement) => void) | undefined;
  private readonly sqlite: Sqlite;

  /** Tables and values that the snapshot lacks are filled with sample data. */
  constructor(engine: SqlJsStatic, app: SampleApp, snapshot: Snapshot = {}) {
    this.sqlite = new engine.Database();
    this.schema = new Schema(app);
    const idsOf = (modelId: string): number[] => {
      const { key, model, columns } = this.schema.tableOf(modelId);
      const idKey = columns.find(isId)?.key ?? '';
      return (
        snapshot[key]?.map((row) => Number(row[idKey])) ??
        Array.from({ length: rowCountOf(model) }, (_, index) => index + 1)
      );
    };
    this.transaction(() => {
      for (const table of this.schema.tables) this.create(table);
      for (const table of this.schema.tables) this.fill(table, snapshot[table.key], idsOf);
    });
    this.sqlite.run('PRAGMA foreign_keys = ON');
  }

  run(statement: Statement): SqlValue[][] {
    this.onStatement?.(statement);
    return this.runUnlogged(statement);
  }

  /** Runs an internal statement, without reporting it to `onStatement`. */
  runUnlogged({ sql, values }: Statement): SqlValue[][] {
    return rowsSchema.parse(this.sqlite.exec(sql, [...values])[0]?.values ?? []);
  }

  /** Rolls back all of `work` if it throws. */
  transaction<Result>(work: () => Result): Result {
    this.sqlite.run('BEGIN');
    try {
      const result = work();
      this.sqlite.run('COMMIT');
      return result;
    } catch (error) {
      this.sqlite.run('ROLLBACK');
      throw error;
    }
  }

  /** Every row of a table, with a value for each of its columns. */
  rowsOf({ name, columns }: Table): SqlValue[][] {
    return this.runUnlogged({
      sql: `SELECT ${columns.map((column) => quoted(column.name)).join(', ')} FROM ${quoted(name)}`,
      values: [],
    });
  }

  snapshot(): Snapshot {
    return Object.fromEntries(
      this.schema.tables.map((table) => [
        table.key,
        this.rowsOf(table).map((row) =>
          Object.fromEntries(table.columns.map(({ key }, index) => [key, row[index] ?? null])),
        ),
      ]),
    );
  }

  close(): void {
    this.sqlite.close();
  }

  private create({ name, columns, model }: Table): void {
    const typeOf = (column: Column): string => {
      if (isId(column)) return 'INTEGER PRIMARY KEY AUTOINCREMENT';
      if (column.pointsAt !== undefined)
        return `INTEGER REFERENCES ${quoted(this.schema.tableOf(column.pointsAt).name)} ON DELETE ${model ? 'SET NULL' : 'CASCADE'}`;
      return column.property && holdsNumbers(column.property) ? 'NUMERIC' : 'TEXT';
    };
    const definitions = columns.map((column) => `${quoted(column.name)} ${typeOf(column)}`);
    const pairs = model
      ? []
      : [`UNIQUE (${columns.map((column) => quoted(column.name)).join(', ')})`];
    this.sqlite.run(`CREATE TABLE ${quoted(name)} (${[...definitions, ...pairs].join(', ')})`);
  }

  private fill(
    table: Table,
    kept: Snapshot[string] | undefined,
    idsOf: (modelId: string) => number[],
  ): void {
    const { name, columns, model } = table;
    const pairCount = (): number =>
      kept?.length ??
      2 * Math.min(...columns.map(({ pointsAt = '' }) => idsOf(pointsAt).length * 3));
    const ids = model
      ? idsOf(model.id)
      : Array.from({ length: pairCount() }, (_, index) => index + 1);
    const insert = this.sqlite.prepare(
      `INSERT OR IGNORE INTO ${quoted(name)} VALUES (${columns.map(() => '?').join(', ')})`,
    );
    ids.forEach((id, index) => {
      const row = kept?.[index] ?? {};
      insert.run(
        columns.map((column) =>
          Object.hasOwn(row, column.key)
            ? keptCell(column, row[column.key] ?? null)
            : sampleCell(table, column, id, idsOf),
        ),
      );
    });
    insert.free();
  }
}
