import type { Catalog } from '../catalog';
import type { Variants } from './variants';

export interface NodeContext {
  readonly catalog: Catalog;
  readonly inPartial: boolean;
  readonly variants: Variants;
  /** Whether the node is at the top of a plain prefab, and so one of the variants. */
  readonly isVariant: boolean;
}
