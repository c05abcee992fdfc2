// A new component with its prefab, as the vendor's builds take it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { buildWithVersion } from '../peers/vendor-build.js';
import { scratchFolder, writeFolder } from '../testing/folders';
import { ADD_ON, EMPTY, withNewComponent } from '../testing/new-component';

const scratch = scratchFolder(afterAll);

it.each([
  ['an add-on', ADD_ON, false],
  ['a new set', EMPTY, true],
])(
  'builds with both of the vendor’s versions in %s',
  { timeout: 240_000 },
  async (_, texts, takesChildren) => {
    const { all } = await withNewComponent(texts, takesChildren);
    const folder = writeFolder(join(scratch, String(takesChildren)), Object.entries(all));
    for (const version of [25, 26]) {
      const dist = await buildWithVersion(version, folder);
      const named = (file, name) =>
        JSON.parse(readFileSync(join(dist, file), 'utf8')).find((each) => each.name === name);
      expect(named('prefabs.json', 'Star rating').structure).toMatchObject([
        { name: 'StarRating', options: [{ key: 'content' }, { key: 'textColor' }] },
      ]);
      expect(named('templates.json', 'StarRating').allowedTypes.length > 0).toBe(takesChildren);
    }
  },
);
