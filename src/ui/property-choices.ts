import { humanize } from '../prefab/common/names';
import {
  isRelation,
  pathLabel,
  type PropertyPath,
  propertyPaths,
  type SampleApp,
} from '../sample-app/sample-app';
import type { Choice } from './picker-props';

export interface PropertyLimits {
  readonly allowedKinds?: readonly string[];
  readonly disabledKinds?: readonly string[];
  readonly disabledNames?: readonly string[];
  readonly allowRelations?: boolean;
}

/** Pop-ups write `created_at` for the property `createdAt`. */
const comparable = (name: string): string => name.replaceAll('_', '').toLowerCase();

function isOffered({ property }: PropertyPath, limits: PropertyLimits): boolean {
  if (limits.disabledNames?.some((name) => comparable(name) === comparable(property.name)))
    return false;
  if (limits.allowedKinds?.length) return limits.allowedKinds.includes(property.kind);
  if (limits.disabledKinds?.includes(property.kind)) return false;
  return !isRelation(property) || limits.allowRelations === true;
}

/** A model's properties and those behind its relations. Without a model, those of every model. */
export function propertyChoices(
  app: SampleApp,
  modelId: string | undefined,
  limits: PropertyLimits,
): Choice<PropertyPath>[] {
  const known = app.models.filter(({ id }) => id === modelId);
  return (known.length > 0 ? known : app.models).flatMap((model) =>
    propertyPaths(app, model.id).map((path) => ({
      value: path,
      label: pathLabel(path),
      hint: humanize(path.property.kind),
      group: [model.label, ...path.via].join(' › '),
      disabled: !isOffered(path, limits),
    })),
  );
}
