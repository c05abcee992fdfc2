// Run mode: `B` with records, actions and interactions behind it.
import {
  type AnchorHTMLAttributes,
  forwardRef,
  type ReactElement,
  type ReactNode,
  useContext,
  useLayoutEffect,
  useState,
} from 'react';
import { asObject, type Json, type JsonObject } from '../../prefab/common/json';
import { attributeName } from '../../sample-app/attributes';
import type { SampleApp } from '../../sample-app/sample-app';
import { designMembers, withUnsimulatedStubs } from '../canvas/design-b';
import { placementOf } from '../canvas/geometry';
import {
  type Instance,
  InstanceContext,
  RecordsContext,
  ScopesContext,
  useInstance,
} from '../canvas/instance';
import type { LiveOptions, Mode } from '../canvas/mode';
import { useScene } from '../canvas/scene';
import { watchUncaught } from '../faults/troubles';
import type { DrawnNode } from '../messages/canvas-messages';
import type { PlaySettings, ShownPage } from '../messages/play-messages';
import { actionMembers } from './actions';
import { connectProvider, PAGE_GLOBALS, ROUTER_HOOKS } from './browser';
import { noteFault, noteOnce } from './causes';

import { Interactions } from './interactions';
import { isLogicMet } from './logic';
import { watchNavigation } from './navigation';
import { usePage } from './page-store';
import { importPartial } from './partials';
import { PlayedPage } from './PlayedPage';
import {
  isBareReference,
  propertyValue,
  referenceText,
  resolvedFilter,
  textOf,
  urlOf,
} from './references';
import { asJson } from './requests';
import * as queries from './queries';
import * as uploads from './uploads';
import { takeTokens } from './visitor-tokens';

const SETTLE_MS = 800;

function sharedMembers(getApp: () => SampleApp): object {
  const Link = forwardRef<
    HTMLAnchorElement,
    AnchorHTMLAttributes<HTMLAnchorElement> & { endpoint?: Json }
  >(function Link({ endpoint, ...props }, ref) {
    return (
      <a
        ref={ref}
        {...props}
        href={urlOf(getApp(), useContext(RecordsContext), endpoint) || props.href}
      />
    );
  });
  const variableWith = (id: unknown): JsonObject | undefined =>
    usePage.getState().variables.find((variable) => variable.id === id);
  return {
    ...designMembers(getApp),
    ...queries,
    ...uploads,
    useRouter: ROUTER_HOOKS.useRouter,
    env: 'prod',
    Link,
    useGetAll: queries.useAllQuery,
    GetOneProvider: queries.ModelProvider,
    Text: function Text({ value }: { value?: Json }) {
      return textOf(getApp(), useContext(RecordsContext), value);
    },
    Property: function Property({ id }: { id?: Json }) {
      return referenceText(getApp(), useContext(RecordsContext), {
        useKey: '',
        id,
        ...asObject(id),
      });
    },
    getActionInput: variableWith,
    getVariable: variableWith,
    getCustomModelAttribute: (id: unknown) =>
      typeof id === 'string' && id !== '' ? { id, name: attributeName(getApp(), id) } : undefined,
  };
}

/** The members of `B` that differ by node. They are called in loops and callbacks, so they cannot be hooks. */
function ownMembers(
  instance: Instance,
  interactions: Interactions,
  getApp: () => SampleApp,
): object {
  return {
    useText: (parts: Json | undefined, settings?: { rawValue?: unknown }) =>
      textOf(
        getApp(),
        instance.records,
        parts,
        Boolean(settings?.rawValue) || (instance.node.isInput === true && isBareReference(parts)),
      ),
    useLogic: (rule: unknown) => isLogicMet(getApp(), instance.records, asJson(rule)),
    useProperty: (reference: Json | undefined) =>
      propertyValue(getApp(), instance.records, reference),
    useFilter: (filter: unknown) =>
      resolvedFilter(getApp(), instance.records, asJson(filter ?? {})),
    useEndpoint: (endpoint: Json | undefined) => urlOf(getApp(), instance.records, endpoint),
    defineFunction: (name: string, run: (argument: unknown) => unknown) =>
      void instance.functions.set(name, run),
    triggerEvent: (name: string, event?: unknown, context?: unknown) =>
      interactions.trigger(instance, name, event, context),
  };
}

export interface Play {
  readonly mode: Mode;
  readonly interactions: Interactions;
  readonly show: (page: ShownPage) => void;
}

function noteIfBlank({ instances }: Interactions): void {
  if (instances.size > 0 && [...instances].every(({ node }) => !placementOf(node.id)))
    noteOnce('Nothing shows yet. To open a closed dialog, call its Show function by hand, above.');
}

export function startPlay(settings: PlaySettings, getApp: () => SampleApp): Play {
  const interactions = new Interactions(getApp);
  const shared = { ...sharedMembers(getApp), ...actionMembers(interactions) };
  takeTokens(settings.tokens);
  watchNavigation();
  connectProvider(settings.providerOrigin);
  watchUncaught((fault) => noteFault(fault));
  setTimeout(() => noteIfBlank(interactions), SETTLE_MS);

  function show(page: ShownPage): void {
    usePage.setState(page, true);
    interactions.wire(page.interactions);
  }

  function Around({ node, children }: { node: DrawnNode; children: ReactNode }): ReactElement {
    const records = useContext(RecordsContext);
    const scopes = useContext(ScopesContext);
    const [instance] = useState((): Instance => ({
      node,
      functions: new Map(),
      template: {},
      records,
      scopes,
      options: node.options,
      setOptions: () => undefined,
    }));
    useLayoutEffect(() => {
      interactions.instances.add(instance);
      return () => void interactions.instances.delete(instance);
    }, [instance]);
    return <InstanceContext.Provider value={instance}>{children}</InstanceContext.Provider>;
  }

  function useB([options, setOptions]: LiveOptions): object {
    const instance = useInstance();
    Object.assign(instance, {
      options,
      setOptions,
      template: useScene().definitions.get(instance.node.name)?.template ?? {},
      records: useContext(RecordsContext),
      scopes: useContext(ScopesContext),
    });
    return useState(() =>
      withUnsimulatedStubs({ ...shared, ...ownMembers(instance, interactions, getApp) }),
    )[0];
  }

  const globals = {
    ...PAGE_GLOBALS,
    ...ROUTER_HOOKS,
    System: { import: (path: unknown) => importPartial(getApp(), path) },
    B: withUnsimulatedStubs(shared),
  };
  return { mode: { globals, Page: PlayedPage, Around, useB }, interactions, show };
}
