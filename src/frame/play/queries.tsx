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
import { RecordsContext, ScopesContext } from '../canvas/instance';
import { useScene } from '../canvas/scene';
import type { PlayRequest } from '../messages/play-messages';
import { noteOnce } from './causes';
import { ME, resolvedFilter } from './references';
import { asJson, ask, type Outcome } from './requests';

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

export function useAllQuery(
  modelId: unknown,
  settings: QuerySettings = {},
  isSkipped: unknown = false,
): QueryState {
  const { app } = useScene();
  const records = useContext(RecordsContext);
  const filters = [settings.filter, settings.rawFilter]
    .map((filter) => resolvedFilter(app, records, asJson(filter)))
    .filter(isObject);
  const request: PlayRequest | undefined =
    isSkipped || !modelId || typeof modelId !== 'string'
      ? undefined
      : {
          kind: 'query',
          modelId,
          filter: { _and: filters },
          sort: sortOf(settings.variables),
          skip: countOf(settings.skip),
          take: countOf(settings.take) || undefined,
        };
  return useRequest(request, settings);
}

export function useOneQuery(
  modelId: unknown,
  settings: QuerySettings = {},
  isSkipped: unknown = false,
): QueryState {
  const state = useAllQuery(modelId, { ...settings, take: 1 }, isSkipped);
  return { ...state, data: state.data && (asList(asObject(state.data).results)[0] ?? null) };
}

export function useRelation(model: unknown, _: unknown, isSkipped: unknown): object {
  if (!isSkipped && model)
    noteOnce('A relation as the source of a list is not simulated. Choose a model.');
  return { hasResults: false, data: undefined };
}

type Children<State> = ReactNode | ((state: State) => ReactNode);

const drawn = <State,>(children: Children<State>, state: State): ReactNode =>
  typeof children === 'function' ? children(state) : children;

function Providing({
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
    <Providing keys={[id]} record={value}>
      {children}
    </Providing>
  );
}

type GetProps = QuerySettings & { modelId?: unknown; children?: Children<QueryState> };

export function GetAll({ modelId, children, ...settings }: GetProps): ReactNode {
  return drawn(children, useAllQuery(modelId, settings));
}

export function GetOne({ modelId, children, ...settings }: GetProps): ReactElement {
  const state = useOneQuery(modelId, settings);
  return (
    <Providing keys={[modelId]} record={state.data}>
      {drawn(children, state)}
    </Providing>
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
  const state = useRequest({ kind: 'me', profileId: profile?.id ?? '' });
  return (
    <Providing keys={[ME, profile?.loginModel]} record={state.data}>
      {drawn(children, state)}
    </Providing>
  );
}

/** Keeps the interactions of what is inside among themselves. */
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
  const modelData = records.get(model) ?? records.get(NEAREST);
  const context = useMemo(() => ({ modelData }), [modelData]);
  return <ScopesContext.Provider value={scopes}>{drawn(children, context)}</ScopesContext.Provider>;
}
