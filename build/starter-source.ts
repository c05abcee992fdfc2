import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import type { Plugin } from 'vite';

const MODULE_ID = 'virtual:starter-source';
const RESOLVED_ID = `\0${MODULE_ID}`;

/** Offers a folder's files as one module, since a static host cannot list them. */
export function starterSource(folder: string): Plugin {
  return {
    name: 'starter-source',
    resolveId: (id) => (id === MODULE_ID ? RESOLVED_ID : undefined),
    load(id) {
      if (id !== RESOLVED_ID) return undefined;
      const files = readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => {
          const path = join(entry.parentPath, entry.name);
          this.addWatchFile(resolve(path));
          return {
            path: relative(folder, path).replaceAll(sep, '/'),
            text: readFileSync(path, 'utf8'),
          };
        });
      return `export default ${JSON.stringify(files)};`;
    },
  };
}
