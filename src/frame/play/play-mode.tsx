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
import { placedAs } from '../canvas/geometry';
import {
  type Instance,
  InstanceContext,
  RecordsContext,
  ScopesContext,
  useInstance,
} from '../canvas/instance';
import type { LiveOptions, Mode } from '../canvas/mode';
import { watchUncaught } from '../faults/troubles';
import type { DrawnNode } from '../messages/canvas-messages';
import type { PlaySettings } from '../messages/play-messages';
import { actionMembers } from './actions';
import { HISTORY, PAGE_GLOBALS, prepareBrowser } from './browser';
import { note, noteFault, noteOnce } from './causes';
import { attachDomTriggers } from './dom-triggers';
import { Interactions } from './interactions';
import { propertyValue, referenceText, resolvedFilter, textOf, urlOf } from './references';
import { asJson } from './requests';
import * as queries from './queries';

const SETTLE_MS = 800;

function sharedMembers({ variables }: PlaySettings, getApp: () => SampleApp): object {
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
    variables.find((variable) => variable.id === id);
  return {
    ...designMembers(getApp),
    ...queries,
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
    useLogic(rule: unknown) {
      if (Object.keys(asObject(asJson(rule))).length > 0)
        noteOnce('Display logic is not simulated, and counts as met.');
      return true;
    },
  };
}

/** These are called in loops and callbacks, so they cannot be hooks, yet differ for each node. */
function ownMembers(
  instance: Instance,
  interactions: Interactions,
  getApp: () => SampleApp,
): object {
  return {
    useText: (parts: Json | undefined, settings?: { rawValue?: unknown }) =>
      textOf(getApp(), instance.records, parts, Boolean(settings?.rawValue)),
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

export function startPlay(
  settings: PlaySettings,
  getApp: () => SampleApp,
): { mode: Mode; interactions: Interactions } {
  const interactions = new Interactions(settings, getApp);
  const shared = { ...sharedMembers(settings, getApp), ...actionMembers(interactions) };
  prepareBrowser(settings.token);
  attachDomTriggers(interactions);
  watchUncaught((fault) => noteFault(fault));

  setTimeout(() => {
    const isBlank =
      interactions.instances.size > 0 &&
      [...interactions.instances].every(({ node }) => !placedAs(node.id));
    if (isBlank)
      note(
        'notice',
        'Nothing shows yet. To open a closed dialog, call its Show function by hand, above.',
      );
  }, SETTLE_MS);

  function Around({ node, children }: { node: DrawnNode; children: ReactNode }): ReactElement {
    const records = useContext(RecordsContext);
    const scopes = useContext(ScopesContext);
    const [instance] = useState((): Instance => ({
      node,
      functions: new Map(),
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
      records: useContext(RecordsContext),
      scopes: useContext(ScopesContext),
    });
    return useState(() =>
      withUnsimulatedStubs({ ...shared, ...ownMembers(instance, interactions, getApp) }),
    )[0];
  }

  const globals = { ...PAGE_GLOBALS, B: withUnsimulatedStubs(shared), useHistory: () => HISTORY };
  return { mode: { globals, Around, useB }, interactions };
}
