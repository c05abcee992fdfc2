import { BUNDLE_FILES, type ComponentSet, type InputFile } from '../../component-set/component-set';
import { readBundle } from '../../component-set/read-bundle';

export const FIRST_STARTER_PREFAB = 'Hero banner';

function served(name: string): InputFile {
  const response = fetch(`${import.meta.env.BASE_URL}starter/bundle/${name}`);
  return {
    path: name,
    size: 0,
    read: async () => new Uint8Array(await (await response).arrayBuffer()),
  };
}

export function readStarterSet(): Promise<ComponentSet> {
  const { prefabs, pages, partials, components, interactions } = BUNDLE_FILES;
  return readBundle(
    'Starter set',
    [prefabs, pages, partials, components, interactions].map(served),
  );
}
