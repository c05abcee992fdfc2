import type { DocReader } from '../../document/doc';
import { prefabsOf } from '../../document/tree';
import { prefabName } from '../../prefab/fields';
import { DEFAULT_APP, partialNamed } from '../../sample-app/default-app';
import type { SampleApp } from '../../sample-app/sample-app';

/** The sample app, as if each of the set's partial prefabs had been used to make a partial. */
export function sampleAppFor(doc: DocReader): SampleApp {
  const own = prefabsOf(doc)
    .filter(({ isPartial }) => isPartial)
    .map(({ fields }) => partialNamed(prefabName(fields)));
  const byId = new Map([...DEFAULT_APP.partials, ...own].map((partial) => [partial.id, partial]));
  return { ...DEFAULT_APP, partials: [...byId.values()] };
}
