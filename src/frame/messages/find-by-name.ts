import { BettyPrefabs } from '@betty-blocks/component-sdk/build/prefabs/types/constants/BettyPrefabs';

const comparable = (name: string): string => name.toLowerCase().replace(/\s|input$/g, '');

/** The prefab that a pop-up gets when it clones a name. The starter set's come last. */
export function findByName<Entry extends { readonly name: string; readonly isStandIn?: boolean }>(
  library: readonly Entry[],
  name: string,
): Entry | undefined {
  // Some of the SDK's own names differ from those of the sets made for it.
  const mayBeNear = Object.values(BettyPrefabs).includes(name);
  const among = (entries: readonly Entry[]): Entry | undefined =>
    entries.find((each) => each.name === name) ??
    entries.find((each) => mayBeNear && comparable(each.name) === comparable(name));
  return among(library.filter(({ isStandIn }) => !isStandIn)) ?? among(library);
}
