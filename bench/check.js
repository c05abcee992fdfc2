import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { generateSet } from './generate-set.js';
import { median, rowOf, takeTurns } from './turns.js';

const run = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' });

export async function checkRows(scratch) {
  const [source, bundle, setFile, ourChecks] = ['set', 'bundle', 'set.json', 'ours/checks.mjs'].map(
    (name) => join(scratch, name),
  );
  await build({
    configFile: join(import.meta.dirname, '../vite.cli.config.ts'),
    logLevel: 'error',
    build: {
      ssr: join(import.meta.dirname, 'our-checks.ts'),
      outDir: join(scratch, 'ours'),
      rolldownOptions: {
        output: { entryFileNames: 'checks.mjs', chunkFileNames: '[name]-part.mjs' },
      },
    },
  });
  generateSet(source);
  run(
    join(import.meta.dirname, '../bin/prefab-editor.js'),
    'export',
    process.env.BENCH_SET ?? source,
    '--format',
    'bundle',
    '--out',
    bundle,
  );
  const { openPath } = await import(pathToFileURL(ourChecks));
  writeFileSync(setFile, JSON.stringify(await openPath(bundle)));

  const checking = (side) => () => {
    const [first, ...later] = JSON.parse(
      run('--expose-gc', join(import.meta.dirname, 'check-once.js'), side, setFile, ourChecks),
    );
    return { first, warm: median(later) };
  };
  const runs = await takeTurns({ ours: checking('ours'), peer: checking('peer') });
  return [rowOf('check', runs, { key: 'warm' }), rowOf('check-first', runs, { key: 'first' })];
}
