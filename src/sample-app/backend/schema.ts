// The sample app's models as SQL tables.
import { snakeCase, uniqueName } from '../../prefab/common/names';
import { isAggregate } from '../../prefab/schema/property-kinds';
import { impliedBy } from '../inverse';
import { findModel, isRelation, type Model, type Property, type SampleApp } from '../sample-app';

export type SqlValue = string | number | null;

export interface Column {
  readonly name: string;
  /** Identifies the column across renames. It changes when stored values would no longer fit. */
  readonly key: string;
  /** Absent for a foreign key that has no property. */
  readonly property?: Property;
  /** The model whose ids it holds. */
  readonly pointsAt?: string;
  /** Whether it is the far end of a has-one relation. */
  isOneToOne?: boolean;
}

export interface Table {
  readonly name: string;
  readonly key: string;
  /** Absent for the bridge of a many-to-many relation. */
  readonly model?: Model;
  readonly columns: Column[];
}

/** How a relation leads from its own model's table to `to`. */
export type Link = { readonly to: Table } & (
  | { readonly via: 'own key'; readonly column: string }
  | { readonly via: 'their key'; readonly column: string }
  | { readonly via: 'bridge'; readonly bridge: Table; readonly near: string; readonly far: string }
);

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

const freeName = (preferred: string, others: readonly { name: string }[]): string =>
  uniqueName(
    snakeCase(preferred),
    others.map(({ name }) => name),
    '_',
  );

function addColumn(table: Table, preferred: string, column: Omit<Column, 'name'>): string {
  const name = freeName(preferred, table.columns);
  table.columns.push({ name, ...column });
  return name;
}

function reversed(link: Link, to: Table): Link {
  if (link.via === 'bridge') return { ...link, to, near: link.far, far: link.near };
  return { to, column: link.column, via: link.via === 'own key' ? 'their key' : 'own key' };
}

export class Schema {
  readonly tables: Table[] = [];
  private readonly links = new Map<string, Link>();

  /** `app` may be replaced by one with the same models. */
  constructor(public app: SampleApp) {
    for (const model of app.models) this.addModel(model);
    for (const model of app.models)
      for (const relation of model.properties.filter(isRelation)) this.addLink(model, relation);
  }

  tableOf(modelId: unknown): Table & { model: Model } {
    const table = this.tables.find(({ model }) => model && model.id === modelId);
    if (!table?.model)
      throw new BackendError(
        modelId
          ? `The sample app has no model with the id ${JSON.stringify(modelId)}.`
          : 'No model is chosen.',
      );
    return { ...table, model: table.model };
  }

  linkOf(relation: Property): Link {
    const forward = impliedBy(this.app, relation.id);
    if (forward) return reversed(this.linkOf(forward), this.tableOf(relation.referenceModelId));
    const link = this.links.get(relation.id);
    if (!link) throw new BackendError(`${relation.label} is not a relation.`);
    return link;
  }

  columnOf(property: Property): string {
    const column = this.tables
      .flatMap(({ columns }) => columns)
      .find((each) => each.property?.id === property.id);
    if (!column) throw new BackendError(`${property.label} holds no value of its own.`);
    return column.name;
  }

  private addModel(model: Model): void {
    const table = { name: freeName(model.name, this.tables), key: model.id, model, columns: [] };
    for (const property of model.properties) {
      const { id, name, kind, referenceModelId: pointsAt } = property;
      if (isAggregate(kind) || (isRelation(property) && kind !== 'BELONGS_TO')) continue;
      addColumn(table, pointsAt ? `${name}_id` : name, {
        key: [id, kind, pointsAt].join(' '),
        property,
        pointsAt,
      });
    }
    this.tables.push(table);
  }

  private addLink(model: Model, relation: Property): void {
    const other = findModel(this.app, relation.referenceModelId);
    if (!other || this.links.has(relation.id)) return;
    const [from, to] = [this.tableOf(model.id), this.tableOf(other.id)];
    const inverse = (kind: string): Property | undefined =>
      other.properties.find(
        (each) =>
          each !== relation &&
          each.kind === kind &&
          each.referenceModelId === model.id &&
          (kind === 'BELONGS_TO' || !this.links.has(each.id)),
      );
    if (relation.kind === 'BELONGS_TO') {
      this.links.set(relation.id, { to, via: 'own key', column: this.columnOf(relation) });
    } else if (relation.kind === 'HAS_AND_BELONGS_TO_MANY') {
      const bridge = {
        name: freeName(`${from.name}_${to.name}`, this.tables),
        key: `${relation.id} ${other.id}`,
        columns: [],
      };
      const near = addColumn(bridge, `${from.name}_id`, { key: 'near', pointsAt: model.id });
      const far = addColumn(bridge, `${to.name}_id`, { key: 'far', pointsAt: other.id });
      const back = inverse(relation.kind);
      this.tables.push(bridge);
      this.links.set(relation.id, { to, via: 'bridge', bridge, near, far });
      if (back) this.links.set(back.id, { to: from, via: 'bridge', bridge, near: far, far: near });
    } else {
      const back = inverse('BELONGS_TO');
      const column = back
        ? this.columnOf(back)
        : addColumn(to, `${from.name}_id`, { key: relation.id, pointsAt: model.id });
      for (const each of to.columns)
        each.isOneToOne ||= each.name === column && relation.kind === 'HAS_ONE';
      this.links.set(relation.id, { to, via: 'their key', column });
    }
  }
}

/** An error that the simulated platform returns, not a bug in the editor. `status` is the HTTP status. */
export class BackendError extends Error {
  constructor(
    message: string,
    readonly status = 422,
  ) {
    super(message);
  }
}
