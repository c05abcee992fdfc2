import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Plugin, runnerImport } from 'vite';

const MODULE_ID = 'virtual:starter-set';
const RESOLVED_ID = `\0${MODULE_ID}`;

/** Reads the starter set's source while building, so that a first visit needs no compiler. */
export function starterSet(): Plugin {
  return {
    name: 'starter-set',
    resolveId: (id) => (id === MODULE_ID ? RESOLVED_ID : undefined),
    async load(id) {
      if (id !== RESOLVED_ID) return undefined;
      for (const entry of readdirSync('public/starter', { recursive: true, withFileTypes: true }))
        if (entry.isFile()) this.addWatchFile(resolve(entry.parentPath, entry.name));
      const { module } = await runnerImport<{ default: string }>(
        resolve('scripts/vite/read-starter.ts'),
      );
      const source = module.default;
      if (this.environment.mode === 'dev')
        return `export default URL.createObjectURL(new Blob([${JSON.stringify(source)}]));`;
      const file = this.emitFile({ type: 'asset', name: 'starter.json', source });
      return `export default import.meta.ROLLUP_FILE_URL_${file};`;
    },
  };
}
