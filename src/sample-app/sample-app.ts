// The made-up Betty Blocks application that pickers and pop-ups choose from.
import { z } from 'zod';
import type { Json } from '../prefab/common/json';
import { viewTemplates } from '../prefab/views';

const named = { id: z.string(), name: z.string() };

const propertySchema = z.object({
  ...named,
  label: z.string(),
  kind: z.string(),
  /** For a relation: the model at its other end. */
  referenceModelId: z.string().optional(),
  /** For a list: its choices. */
  values: z.array(z.string()).optional(),
  /** For a count: a relation's id. For a sum: that, and the id of the property to add up. */
  over: z.array(z.string()).optional(),
});

const modelSchema = z.object({ ...named, label: z.string(), properties: z.array(propertySchema) });

const profileSchema = z.object({
  ...named,
  loginModel: z.string(),
  usernameProperty: z.string(),
  passwordProperty: z.string(),
  /** Where a visitor of a private page is sent to sign in. */
  loginPageId: z.string().optional(),
  hasSecondFactor: z.boolean().optional(),
  /** How the application signs in through the simulated provider, if it does. */
  singleSignOn: z
    .object({
      clientId: z.string(),
      callbackPageId: z.string(),
      request: z.enum(['get', 'post', 'pushed']),
      responseMode: z.enum(['query', 'fragment', 'form_post']),
      usesRelay: z.boolean().optional(),
    })
    .optional(),
});

/** An application that the simulated provider knows. Without a secret it is a public client. */
const clientSchema = z.object({
  ...named,
  secret: z.string(),
  /** An emoji or a letter, or a picture as a data URL. */
  logo: z.string(),
  redirectUris: z.array(z.string()),
  scopes: z.array(z.string()),
});

/** An action of the application itself, as `prepareAction` makes them. */
const actionSchema = z.object({
  ...named,
  template: z.string(),
  modelId: z.string().optional(),
  profileId: z.string().optional(),
  isPrivate: z.boolean().optional(),
  /** For a private action: it also runs without a token, though never with an invalid one. */
  isSignInOptional: z.boolean().optional(),
  /** What an action without steps gives back. */
  result: z.string().optional(),
  variables: z.array(z.object({ ...named, propertyId: z.string().optional() })),
});

const pageSchema = z.object({
  ...named,
  endpointId: z.string(),
  /** Includes the page's variables, as in `/orders/:id` or `/search?text&page`. */
  url: z.string(),
  /** The profile that a visitor must be signed in with. */
  profileId: z.string().optional(),
  /** The page also opens without a token, though never with an invalid one. */
  isSignInOptional: z.boolean().optional(),
  /** The model of the record that its address names. */
  modelId: z.string().optional(),
});

/** Where a test drop lands. */
const placeSchema = z.object({
  /** A page's id, or a partial's. */
  on: z.string(),
  /** The model around the drop, if any. */
  modelId: z.string(),
  isInForm: z.boolean(),
});

export const sampleAppSchema = z.object({
  models: z.array(modelSchema),
  pages: z.array(pageSchema),
  /** `types` are those of its outermost components, where known. */
  partials: z.array(z.object({ ...named, types: z.array(z.string()).optional() })),
  profiles: z.array(profileSchema),
  clients: z.array(clientSchema).optional(),
  actions: z.array(actionSchema),
  place: placeSchema,
});

/** What a pop-up has created in the application. It lasts as long as the pop-up's result. */
export const stagedSchema = z.object({
  models: z.array(modelSchema),
  actions: z.array(actionSchema),
});

export type Property = z.infer<typeof propertySchema>;
export type Model = z.infer<typeof modelSchema>;
export type Profile = z.infer<typeof profileSchema>;
export type Client = z.infer<typeof clientSchema>;
export type AppPage = z.infer<typeof pageSchema>;
export type AppAction = z.infer<typeof actionSchema>;
export type SampleApp = z.infer<typeof sampleAppSchema>;
export type Staged = z.infer<typeof stagedSchema>;

/** A made-up origin, to which no request is ever sent. */
export const APP_ORIGIN = 'https://sample-app.example';

export const NOTHING_STAGED: Staged = { models: [], actions: [] };

/** What a page adds to the application. `on` is the sample page that shows it. */
export type PageAdditions = Staged & { readonly on?: string };

/** If the application already has a staged action, only that action's variables are added. */
export function withStaged(app: SampleApp, staged: PageAdditions): SampleApp {
  const actions = new Map(app.actions.map((action) => [action.id, action]));
  for (const action of staged.actions) {
    const known = actions.get(action.id);
    actions.set(
      action.id,
      known ? { ...known, variables: [...known.variables, ...action.variables] } : action,
    );
  }
  const place = { ...app.place, on: staged.on ?? app.place.on };
  return {
    ...app,
    models: [...app.models, ...staged.models],
    actions: [...actions.values()],
    place,
  };
}

export const isRelation = ({ referenceModelId }: Property): boolean =>
  referenceModelId !== undefined;

export function findModel(app: SampleApp, id: unknown): Model | undefined {
  return app.models.find((model) => model.id === id);
}

export function ownerOf(app: SampleApp, propertyId: unknown): Model | undefined {
  return app.models.find(({ properties }) => properties.some(({ id }) => id === propertyId));
}

export function findProperty(app: SampleApp, id: unknown): Property | undefined {
  return ownerOf(app, id)?.properties.find((property) => property.id === id);
}

/** A property of a model, or one reached through its relations. */
export interface PropertyPath {
  readonly ids: readonly string[];
  readonly property: Property;
  /** The labels of the relations on the way. */
  readonly via: readonly string[];
}

const MAX_HOPS = 2;

/** Every property that can be picked from a model, nearest first. Only belongs-to relations are followed. */
export function propertyPaths(app: SampleApp, modelId: unknown): PropertyPath[] {
  const walk = (model: Model | undefined, from: Omit<PropertyPath, 'property'>): PropertyPath[] => {
    const own = (model?.properties ?? []).map((property) => ({
      ids: [...from.ids, property.id],
      via: from.via,
      property,
    }));
    const onward = own
      .filter(({ property }) => property.kind === 'BELONGS_TO' && from.ids.length < MAX_HOPS)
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
  const ids = [id].flat().filter((each) => typeof each === 'string');
  const steps = ids.flatMap((each) => findProperty(app, each) ?? []);
  const property = steps.at(-1);
  const isConnected = steps
    .slice(1)
    .every((step, index) => ownerOf(app, step.id)?.id === steps[index]?.referenceModelId);
  return property && steps.length === ids.length && isConnected
    ? { ids, property, via: steps.slice(0, -1).map(({ label }) => label) }
    : undefined;
}

/** The name of each thing in the application, by id. */
export function namesById({
  models,
  pages,
  partials,
  profiles,
  actions,
}: SampleApp): Map<string, string> {
  const labelled = [...models, ...models.flatMap(({ properties }) => properties)];
  const variables = actions.flatMap((action) => action.variables);
  return new Map([
    ...labelled.map(({ id, label }) => [id, label] as const),
    ...pages.map(({ endpointId, name }) => [endpointId, name] as const),
    ...[...pages, ...partials, ...profiles, ...actions, ...variables].map(
      ({ id, name }) => [id, name] as const,
    ),
  ]);
}

/** Whether an option's value names something in the application. Child templates are not entered. */
export function holdsSampleId(app: SampleApp, value: Json | undefined): boolean {
  if (viewTemplates(value).json.children) return false;
  const ids = JSON.stringify(value ?? '').match(/[\da-f]{32}/g);
  if (!ids) return false;
  const names = namesById(app);
  return ids.some((id) => names.has(id));
}

/** The property that names a record. */
export const labelPropertyOf = (model: Model | undefined): Property | undefined =>
  model?.properties.find(({ kind }) => kind === 'STRING');
