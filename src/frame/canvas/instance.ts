import { createContext, useContext } from 'react';
import type { JsonObject } from '../../prefab/common/json';
import type { DrawnNode } from '../messages/canvas-messages';

/** The nearest record of each model, by model id. */
export type Records = ReadonlyMap<unknown, JsonObject>;

export const RecordsContext = createContext<Records>(new Map());

/** The interaction scopes around a node, outermost first. */
export const ScopesContext = createContext<readonly object[]>([]);

/** One drawing of a node. A list draws a node once for each record. */
export interface Instance {
  readonly node: DrawnNode;
  readonly functions: Map<string, (argument: unknown) => unknown>;
  /** This field and those below are updated on each render. */
  template: JsonObject;
  records: Records;
  scopes: readonly object[];
  options: JsonObject;
  setOptions: (changes: JsonObject) => void;
}

export const InstanceContext = createContext<Instance | undefined>(undefined);

export function useInstance(): Instance {
  const instance = useContext(InstanceContext);
  if (!instance) throw new Error('This works only inside a component.');
  return instance;
}
