import type { ComponentType, ReactNode } from 'react';
import type { JsonObject } from '../../prefab/common/json';
import type { SampleApp } from '../../sample-app/sample-app';
import type { DrawnNode } from '../messages/canvas-messages';
import { designMembers, STILL_ROUTER, withUnsimulatedStubs } from './design-b';

export type LiveOptions = [JsonObject, (changes: JsonObject) => void];

/** What differs between designing and playing. */
export interface Mode {
  /** Free variables of every component. Its styles use this `B`. */
  readonly globals: Record<string, unknown>;
  /** Goes around the whole page. */
  readonly Page?: ComponentType<{ children: ReactNode }>;
  /** Goes around each node. */
  readonly Around?: ComponentType<{ node: DrawnNode; children: ReactNode }>;
  /** The `B` of the node that is being drawn. */
  readonly useB: (live: LiveOptions) => object;
}

export function designMode(getApp: () => SampleApp): Mode {
  const B = withUnsimulatedStubs(designMembers(getApp));
  return { globals: { B, ...STILL_ROUTER }, useB: () => B };
}
