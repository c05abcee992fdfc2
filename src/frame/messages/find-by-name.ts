import { BettyPrefabs } from '@betty-blocks/component-sdk/build/prefabs/types/constants/BettyPrefabs';

const comparable = (name: string): string => name.toLowerCase().replace(/\s|input$/g, '');

/** The prefab that a pop-up gets when it clones by name. The starter set's prefabs are the last resort. */
export function findByName<Entry extends { readonly name: string; readonly isStandIn?: boolean }>(
  library: readonly Entry[],
  name: string,
): Entry | undefined {
  // Match the SDK's names loosely, since some differ from the names that real sets use.
  const mayBeNear = Object.values(BettyPrefabs).includes(name);
  const among = (entries: readonly Entry[]): Entry | undefined =>
    entries.find((each) => each.name === name) ??
    entries.find((each) => mayBeNear && comparable(each.name) === comparable(name));
  return among(library.filter(({ isStandIn }) => !isStandIn)) ?? among(library);
}
