// The packages that a set's source may import. Nothing is installed, so these are all there is.
import * as sdk from '@betty-blocks/component-sdk';
import { BettyPrefabs } from '@betty-blocks/component-sdk/build/prefabs/types/constants/BettyPrefabs.js';
import { PropertyKind } from '@betty-blocks/component-sdk/build/prefabs/types/property.js';

const SDK_NAME = '@betty-blocks/component-sdk';

/** Deep import paths differ between SDK versions, so every path exports the whole SDK. */
const SDK = { ...sdk, BettyPrefabs, PropertyKind, __esModule: true };

/** React is only used inside pop-ups, which are stored as text and not run. */
const REACT = { __esModule: true, default: {} };

export function packageNamed(specifier: string): object | undefined {
  if (specifier === SDK_NAME || specifier.startsWith(`${SDK_NAME}/`)) return SDK;
  return specifier === 'react' ? REACT : undefined;
}
