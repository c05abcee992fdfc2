// The members of `B` that read records.
import {
  type ReactElement,
  type ReactNode,
  useCallback,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import {
  asList,
  asObject,
  asText,
  isObject,
  type Json,
  type JsonObject,
} from '../../prefab/common/json';
import { modelIdIn } from '../../prefab/option-types';
import type { Query } from '../../sample-app/backend/query';
import { findPropertyPath, ownerOf, type SampleApp } from '../../sample-app/sample-app';
import {
  type Instance,
  InstanceContext,
  type Records,
  RecordsContext,
  ScopesContext,
  useInstance,
} from '../canvas/instance';
import { useScene } from '../canvas/scene';
import type { PlayRequest } from '../messages/play-messages';

import { idsOf, ME, resolvedFilter } from './references';
import { asJson, ask, type Outcome } from './requests';
import { useTokens } from './visitor-tokens';

interface Callbacks {
  readonly onCompleted?: (data: Json | undefined) => void;
  readonly onError?: (error: Error) => void;
}

interface QueryState extends Outcome {
  readonly loading: boolean;
  readonly refetch: () => Promise<object>;
}

/** Asks again when the request changes. A refetch keeps the old data on screen meanwhile. */
function useRequest(request: PlayRequest | undefined, callbacks: Callbacks = {}): QueryState {
  const key = JSON.stringify(request);
  const [answered, setAnswered] = useState<Outcome & { key: string }>();
  const latest = useRef({ request, key, callbacks });
  latest.current = { request, key, callbacks };
  const fetch = useCallback(
    (isRefetch: boolean) =>
      new Promise<object>((resolve) => {
        const asked = latest.current;
        if (!asked.request) return resolve({});
        ask(asked.request, (outcome) => {
          resolve({ data: outcome.data && { records: outcome.data }, error: outcome.error });
          if (latest.current.key !== asked.key) return;
          setAnswered({ ...outcome, key: asked.key });
          if (outcome.error) latest.current.callbacks.onError?.(outcome.error);
          else if (!isRefetch) latest.current.callbacks.onCompleted?.(outcome.data);
        });
      }),
    [],
  );
  useEffect(() => void fetch(false), [fetch, key]);
  const refetch = useCallback(() => fetch(true), [fetch]);
  const current = answered?.key === key ? answered : undefined;
  return {
    loading: request !== undefined && !current,
    data: current?.data,
    error: current?.error,
    refetch,
  };
}

interface QuerySettings extends Callbacks {
  readonly filter?: unknown;
  readonly rawFilter?: unknown;
  readonly skip?: unknown;
  readonly take?: unknown;
  readonly variables?: unknown;
}

function sortOf(variables: unknown): JsonObject {
  const { relation, field, order = 'ASC' } = asObject(asObject(asJson(variables)).sort);
  return asText(field) ? { [asText(field)]: order } : asObject(relation);
}

const countOf = (value: unknown): number | undefined =>
  value !== '' && Number(value ?? NaN) >= 0 ? Math.floor(Number(value)) : undefined;

/** What to query: a model, or a relation of the surrounding record. Undefined while that record is missing. */
function sourceOf(
  app: SampleApp,
  records: Records,
  model: unknown,
): Pick<Query, 'modelId' | 'within'> | undefined {
  if (typeof model === 'string') return model ? { modelId: model } : undefined;
  const found = findPropertyPath(app, idsOf(asJson(model)));
  const id = Number(records.get(ownerOf(app, found?.ids[0])?.id)?.id);
  const modelId = found?.property.referenceModelId;
  return modelId && id > 0 ? { modelId, within: { path: [...found.ids], id } } : undefined;
}

function useRecords(model: unknown, settings: QuerySettings, isSkipped: unknown): QueryState {
  const { app } = useScene();
  const records = useContext(RecordsContext);
  const source = sourceOf(app, records, model);
  const filters = [settings.filter, settings.rawFilter]
    .map((filter) => resolvedFilter(app, records, asJson(filter)))
    .filter(isObject);
  const request: PlayRequest | undefined =
    isSkipped || !source
      ? undefined
      : {
          kind: 'query',
          ...source,
          filter: { _and: filters },
          sort: sortOf(settings.variables),
          skip: countOf(settings.skip),
          take: countOf(settings.take) || undefined,
        };
  return useRequest(request, settings);
}

/** The instances that query their relation with `useAllQuery`, so that `useRelation` need not. */
const querying = new WeakSet<Instance>();

export function useAllQuery(
  model: unknown,
  settings: QuerySettings = {},
  isSkipped: unknown = false,
): QueryState {
  const instance = useContext(InstanceContext);
  if (
    instance &&
    !isSkipped &&
    typeof model === 'object' &&
    Object.values<unknown>(instance.options).includes(model)
  )
    querying.add(instance);
  return useRecords(model, settings, isSkipped);
}

export function useOneQuery(
  modelId: unknown,
  settings: QuerySettings = {},
  isSkipped: unknown = false,
): QueryState {
  const state = useAllQuery(modelId, { ...settings, take: 1 }, isSkipped);
  return { ...state, data: state.data && (asList(asObject(state.data).results)[0] ?? null) };
}

export function useRelation(
  model: unknown,
  settings: Callbacks = {},
  isSkipped: unknown = false,
): object {
  const instance = useInstance();
  const { data } = useRecords(
    model,
    settings,
    Boolean(isSkipped) || typeof model === 'string' || querying.has(instance),
  );
  return { hasResults: data !== undefined, data };
}

type Children<State> = ReactNode | ((state: State) => ReactNode);

const drawn = <State,>(children: Children<State>, state: State): ReactNode =>
  typeof children === 'function' ? children(state) : children;

function RecordProvider({
  keys,
  record,
  children,
}: {
  keys: readonly unknown[];
  record: Json | undefined;
  children?: ReactNode;
}): ReactElement {
  const outer = useContext(RecordsContext);
  const [first, second = first] = keys;
  const records = useMemo(
    () =>
      isObject(record)
        ? new Map([...outer, [first, record], [second, record], [NEAREST, record]])
        : outer,
    [outer, first, second, record],
  );
  return <RecordsContext.Provider value={records}>{children}</RecordsContext.Provider>;
}

const NEAREST = Symbol('nearest');

export function ModelProvider({
  id,
  value,
  children,
}: {
  id?: unknown;
  value?: Json;
  children?: ReactNode;
}): ReactElement {
  return (
    <RecordProvider keys={[modelIdIn(asJson(id))]} record={value}>
      {children}
    </RecordProvider>
  );
}

type GetProps = QuerySettings & { modelId?: unknown; children?: Children<QueryState> };

export function GetAll({ modelId, children, ...settings }: GetProps): ReactNode {
  return drawn(children, useAllQuery(modelId, settings));
}

export function GetOne({ modelId, children, ...settings }: GetProps): ReactElement {
  const state = useOneQuery(modelId, settings);
  // Hold back plain children while loading: they cannot check for it, and an input takes its value only once.
  const waits = state.loading && typeof children !== 'function';
  return (
    <RecordProvider keys={[modelIdIn(asJson(modelId))]} record={state.data}>
      {!waits && drawn(children, state)}
    </RecordProvider>
  );
}

/** The signed-in user, of any profile if none is given. Refetches when the visitor's token changes. */
export function useMeQuery(profileId: unknown, isSkipped = false): QueryState {
  const state = useRequest(
    isSkipped ? undefined : { kind: 'me', profileId: asText(asJson(profileId)) },
  );
  const { refetch } = state;
  useEffect(() => useTokens.subscribe(() => void refetch()), [refetch]);
  return state;
}

export function MeProvider({
  id,
  value,
  children,
}: {
  id?: unknown;
  value?: Json;
  children?: ReactNode;
}): ReactElement {
  return (
    <RecordProvider keys={[ME, id || ME]} record={value}>
      {children}
    </RecordProvider>
  );
}

export function GetMe({
  authenticationProfileId,
  children,
}: {
  authenticationProfileId?: unknown;
  children?: Children<QueryState>;
}): ReactElement {
  const profile = useScene().app.profiles.find(({ id }) => id === authenticationProfileId);
  const state = useMeQuery(authenticationProfileId);
  return (
    <RecordProvider keys={[ME, profile?.loginModel]} record={state.data}>
      {drawn(children, state)}
    </RecordProvider>
  );
}

/** Makes the interactions of the nodes inside prefer targets in the same scope. */
export function InteractionScope({
  model,
  children,
}: {
  model?: unknown;
  children?: Children<object>;
}): ReactElement {
  const records = useContext(RecordsContext);
  const outer = useContext(ScopesContext);
  const scopes = useMemo(() => [...outer, {}], [outer]);
  const modelData = records.get(modelIdIn(asJson(model))) ?? records.get(NEAREST);
  const context = useMemo(() => ({ modelData }), [modelData]);
  return <ScopesContext.Provider value={scopes}>{drawn(children, context)}</ScopesContext.Provider>;
}
