// Property paths as SQL: each relation on a path becomes a join, named after the path so far.
import {
  asList,
  asObject,
  asText,
  entriesOf,
  isObject,
  type Json,
  type JsonObject,
} from '../../prefab/common/json';
import { snakeCase } from '../../prefab/common/names';
import { quote } from '../../prefab/common/quoting';
import { didYouMean } from '../../prefab/common/spelling';
import { isAggregate, isToMany } from '../../prefab/schema/property-kinds';
import { impliedBy, inverseOf } from '../inverse';
import { findModel, findProperty, isRelation, type Model, type Property } from '../sample-app';
import { BackendError, type Link, quoted, type Schema, type SqlValue } from './schema';
import { toSql } from './values';

/** Values are always bound, and never part of the text. */
export interface Statement {
  readonly sql: string;
  readonly values: readonly SqlValue[];
}

export type Path = readonly Property[];

interface Condition extends Statement {
  /** Whether the condition applies to a whole group of joined rows. */
  readonly isGrouped: boolean;
}

const COMPARISONS = new Map(
  Object.entries({ eq: 'IS', neq: 'IS NOT', gt: '>', gteq: '>=', lt: '<', lteq: '<=' }),
);

/** `regex` is treated as plain text, which is how search fields use it. */
const PATTERNS = new Map(
  Object.entries({
    matches: '%_%',
    regex: '%_%',
    does_not_match: '%_%',
    starts_with: '_%',
    ends_with: '%_',
  }),
);

function unknownOperator(operator: string): BackendError {
  const hint = didYouMean(operator, [...COMPARISONS.keys(), ...PATTERNS.keys()]);
  return new BackendError(
    `The filter operator ${quote(operator)} ${hint ? 'looks misspelt' : 'is not simulated'}.${hint}`,
  );
}

function test(subject: string, property: Property, operator: string, value: Json): Statement {
  const comparison = COMPARISONS.get(operator);
  if (comparison) return { sql: `${subject} ${comparison} ?`, values: [toSql(property, value)] };
  const pattern = PATTERNS.get(operator);
  if (pattern) {
    const text = (
      value === null || typeof value === 'string' ? (value ?? '') : JSON.stringify(value)
    ).replace(/[\\%_]/g, '\\$&');
    const like = operator === 'does_not_match' ? 'NOT LIKE' : 'LIKE';
    return {
      sql: `IFNULL(${subject}, '') ${like} ? ESCAPE '\\'`,
      values: [pattern.replace('_', () => text)],
    };
  }
  if (operator === 'in' || operator === 'not_in') {
    const values = [value].flat().map((each: Json) => toSql(property, each));
    const among = `IFNULL(${subject} IN (${values.map(() => '?').join(', ')}), 0)`;
    return { sql: operator === 'in' ? among : `NOT ${among}`, values };
  }
  if (operator !== 'exists' && operator !== 'does_not_exist') throw unknownOperator(operator);
  return {
    sql: `${subject} ${operator === 'exists' && value !== false ? 'IS NOT' : 'IS'} NULL`,
    values: [],
  };
}

function joined(parts: readonly Condition[], word: 'AND' | 'OR'): Condition {
  const sql = parts.map((part) => part.sql).join(` ${word} `);
  return {
    sql: word === 'OR' && parts.length > 1 ? `(${sql})` : sql,
    values: parts.flatMap(({ values }) => values),
    isGrouped: parts.some(({ isGrouped }) => isGrouped),
  };
}

/** A has-one relation is joined like a has-many, and could also give several rows. */
const canGiveSeveralRows = ({ kind }: Property): boolean => isToMany(kind) || kind === 'HAS_ONE';

/** Each to-many join multiplies the rows, and the query runs on the editor's own thread. */
const MAX_FAN_OUTS = 10;

export const pathName = (path: Path): string => path.map(({ name }) => snakeCase(name)).join('.');

/** Collects the joins of one query, as its paths ask for them. */
export class PathQuery {
  readonly model: Model;
  private readonly root: string;
  private readonly joins = new Map<string, string>();
  private fanOuts = 0;

  constructor(
    private readonly schema: Schema,
    modelId: unknown,
  ) {
    const table = schema.tableOf(modelId);
    this.model = table.model;
    // This alias cannot clash with a path's, which never has spaces.
    this.root = quoted(`the ${table.name}`);
  }

  get id(): string {
    return `${this.root}."id"`;
  }

  /** Call this last, after every path has added its joins. */
  from(): string {
    return [
      `FROM ${quoted(this.schema.tableOf(this.model.id).name)} ${this.root}`,
      ...this.joins.values(),
    ].join('\n');
  }

  /** Filters name properties by id, and sorts by name. */
  step(path: Path, key: string): Path {
    const last = path.at(-1);
    const model = last ? findModel(this.schema.app, last.referenceModelId) : this.model;
    const forward = impliedBy(this.schema.app, key);
    const property =
      forward && forward.referenceModelId === model?.id
        ? inverseOf(this.schema.app, forward)
        : model?.properties.find(({ id, name }) => id === key || name === key);
    if (property) return [...path, property];
    const wanted = findProperty(this.schema.app, key)?.label ?? key;
    throw new BackendError(
      `${model?.label ?? last?.label ?? ''} has no property ${quote(wanted)}.`,
    );
  }

  /** The value at the end of a path. For a relation, that is the id of the related record. */
  value(path: Path): string {
    const last = path.at(-1);
    if (!last || isRelation(last)) return `${this.alias(path)}."id"`;
    const owner = this.alias(path.slice(0, -1));
    return isAggregate(last.kind)
      ? this.aggregate(owner, last)
      : `${owner}.${quoted(this.schema.columnOf(last))}`;
  }

  /** Conditions on single rows go in WHERE. Those on aggregates or many records go in HAVING. */
  filter(filter: JsonObject): { where?: Statement; having?: Statement } {
    const parts = this.conditions(filter, []);
    const clause = (isGrouped: boolean): Statement | undefined => {
      const own = parts.filter((part) => part.isGrouped === isGrouped);
      return own.length > 0 ? joined(own, 'AND') : undefined;
    };
    return { where: clause(false), having: clause(true) };
  }

  /** Takes `{ company: { name: 'DESC' } }`. A to-many relation sorts by its first value. The id breaks ties. */
  order(sort: JsonObject, path: Path = []): string[] {
    const terms = entriesOf(sort).flatMap(([key, inner]) => {
      const next = this.step(path, key);
      if (isObject(inner)) return this.order(inner, next);
      const isDescending = asText(inner).toUpperCase() === 'DESC';
      const value = next.some(canGiveSeveralRows)
        ? `${isDescending ? 'MAX' : 'MIN'}(${this.value(next)})`
        : this.value(next);
      return `${value} ${isDescending ? 'DESC' : 'ASC'}`;
    });
    return path.length === 0 ? [...terms, this.id] : terms;
  }

  private conditions(filter: JsonObject, path: Path): Condition[] {
    return entriesOf(filter).flatMap(([key, inner]): Condition[] => {
      const branches = (): Condition[][] =>
        asList(inner).map((each) => this.conditions(asObject(each), path));
      if (key === '_and') return branches().flat();
      if (key === '_or') {
        const all = branches();
        // An empty branch is always true, which makes the whole `_or` true.
        return all.length === 0 || all.some((each) => each.length === 0)
          ? []
          : [
              joined(
                all.map((each) => joined(each, 'AND')),
                'OR',
              ),
            ];
      }
      const last = path.at(-1);
      if (!last || (isRelation(last) && isObject(inner)))
        return this.conditions(asObject(inner), this.step(path, key));
      const { sql, values } = test(this.value(path), last, key, inner);
      // On a to-many path, the condition holds if any related record meets it.
      const isOfMany = path.some(canGiveSeveralRows);
      return [
        {
          sql: isOfMany ? `MAX(${sql})` : sql,
          values,
          isGrouped: isOfMany || isAggregate(last.kind),
        },
      ];
    });
  }

  private alias(path: Path): string {
    const relation = path.at(-1);
    if (!relation) return this.root;
    const name = pathName(path);
    const owner = this.alias(path.slice(0, -1));
    if (!this.joins.has(name) && canGiveSeveralRows(relation) && ++this.fanOuts > MAX_FAN_OUTS)
      throw new BackendError(`A query can pass at most ${MAX_FAN_OUTS} relations to many records.`);
    if (!this.joins.has(name))
      this.joins.set(
        name,
        joinsOf(this.schema.linkOf(relation), owner, name)
          .map(([table, on]) => `LEFT JOIN ${table} ON ${on}`)
          .join('\n'),
      );
    return quoted(name);
  }

  /** Uses a subquery, since other joins would multiply the rows that it adds up. */
  private aggregate(owner: string, { kind, over = [] }: Property): string {
    const [relation, summed] = over.map((id) => findProperty(this.schema.app, id));
    if (!relation || !isRelation(relation) || (kind === 'SUM' && !summed)) return 'NULL';
    const tables = joinsOf(this.schema.linkOf(relation), owner, 'each one');
    const value = summed
      ? `IFNULL(SUM("each one".${quoted(this.schema.columnOf(summed))}), 0)`
      : 'COUNT(*)';
    return `(SELECT ${value} FROM ${tables.map(([table]) => table).join(', ')} WHERE ${tables.map(([, on]) => on).join(' AND ')})`;
  }
}

/** The tables that a relation passes, each with its condition. */
function joinsOf(link: Link, owner: string, name: string): [table: string, on: string][] {
  const alias = quoted(name);
  const target = `${quoted(link.to.name)} ${alias}`;
  if (link.via === 'own key') return [[target, `${alias}."id" = ${owner}.${quoted(link.column)}`]];
  if (link.via === 'their key')
    return [[target, `${alias}.${quoted(link.column)} = ${owner}."id"`]];
  const bridge = quoted(`${name} bridge`);
  return [
    [`${quoted(link.bridge.name)} ${bridge}`, `${bridge}.${quoted(link.near)} = ${owner}."id"`],
    [target, `${alias}."id" = ${bridge}.${quoted(link.far)}`],
  ];
}
