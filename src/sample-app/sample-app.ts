// The made-up Betty Blocks application that pickers and pop-ups choose from.
import { z } from 'zod';

const named = { id: z.string(), name: z.string() };

const propertySchema = z.object({
  ...named,
  label: z.string(),
  kind: z.string(),
  /** For a relation: the model at its other end. */
  referenceModelId: z.string().optional(),
  /** For a list: its choices. */
  values: z.array(z.string()).optional(),
});

const modelSchema = z.object({ ...named, label: z.string(), properties: z.array(propertySchema) });

export const sampleAppSchema = z.object({
  models: z.array(modelSchema),
  pages: z.array(z.object({ ...named, endpointId: z.string(), url: z.string() })),
  partials: z.array(z.object(named)),
  profiles: z.array(z.object({ ...named, loginModel: z.string() })),
  actions: z.array(z.object(named)),
});

export type Property = z.infer<typeof propertySchema>;
export type Model = z.infer<typeof modelSchema>;
export type SampleApp = z.infer<typeof sampleAppSchema>;

export const isRelation = ({ referenceModelId }: Property): boolean =>
  referenceModelId !== undefined;

export function findModel(app: SampleApp, id: unknown): Model | undefined {
  return app.models.find((model) => model.id === id);
}

/** A property of a model, or one reached through its relations. */
export interface PropertyPath {
  readonly ids: readonly string[];
  readonly property: Property;
  /** The labels of the relations on the way. */
  readonly via: readonly string[];
}

const MOST_HOPS = 2;

/** Every property that can be picked from a model, nearest first. Only to-one relations lead on. */
export function propertyPaths(app: SampleApp, modelId: unknown): PropertyPath[] {
  const walk = (model: Model | undefined, from: Omit<PropertyPath, 'property'>): PropertyPath[] => {
    const own = (model?.properties ?? []).map((property) => ({
      ids: [...from.ids, property.id],
      via: from.via,
      property,
    }));
    const onward = own
      .filter(({ property }) => property.kind === 'BELONGS_TO' && from.ids.length < MOST_HOPS)
      .flatMap(({ ids, via, property }) =>
        walk(findModel(app, property.referenceModelId), { ids, via: [...via, property.label] }),
      );
    return [...own, ...onward];
  };
  return walk(findModel(app, modelId), { ids: [], via: [] });
}

export const pathLabel = ({ via, property }: PropertyPath): string =>
  [...via, property.label].join(' › ');

/** Looks up a property id, or a list of them that leads through relations. */
export function findPropertyPath(app: SampleApp, id: unknown): PropertyPath | undefined {
  const ids: unknown[] = [id].flat();
  const model = app.models.find(({ properties }) =>
    properties.some((property) => property.id === ids[0]),
  );
  return propertyPaths(app, model?.id).find((path) => path.ids.join() === ids.join());
}
