// Inverse relations. In the platform every relation has one, and inputs filter on it.
import { findModel, findProperty, ownerOf, type Property, type SampleApp } from './sample-app';

const IMPLIED = 'inverse of ';

/** If the other model declares no inverse, an implied one is made up. */
export function inverseOf(app: SampleApp, relation: Property): Property | undefined {
  const [owner, other] = [ownerOf(app, relation.id), findModel(app, relation.referenceModelId)];
  if (!owner || !other) return undefined;
  const kinds = { BELONGS_TO: ['HAS_MANY', 'HAS_ONE'], HAS_AND_BELONGS_TO_MANY: [relation.kind] }[
    relation.kind
  ] ?? ['BELONGS_TO'];
  const shown = other.properties.find(
    (each) => each !== relation && kinds.includes(each.kind) && each.referenceModelId === owner.id,
  );
  return (
    shown ?? {
      id: IMPLIED + relation.id,
      name: IMPLIED + relation.name,
      label: owner.label,
      kind: kinds[0] ?? '',
      referenceModelId: owner.id,
    }
  );
}

/** For the id of an implied inverse: the relation that it is the inverse of. */
export const impliedBy = (app: SampleApp, id: string): Property | undefined =>
  id.startsWith(IMPLIED) ? findProperty(app, id.slice(IMPLIED.length)) : undefined;
