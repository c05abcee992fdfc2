import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { vendorBuild } from '../peers/vendor-build.js';
import { generateSet } from './generate-set.js';

const PRELOAD = join(import.meta.dirname, 'report-memory.cjs');
const COMMAND = join(import.meta.dirname, '../bin/prefab-editor.js');

function measure(scratch, runs, run) {
  process.env.PEAK_MEMORY_FILE = join(scratch, 'peak-memory');
  const results = Array.from({ length: runs }, () => {
    const start = performance.now();
    run();
    return {
      ms: performance.now() - start,
      megabytes: Number(readFileSync(process.env.PEAK_MEMORY_FILE, 'utf8')),
    };
  });
  return results.sort((a, b) => a.ms - b.ms)[Math.floor(runs / 2)];
}

function countPrefabs(bundle) {
  const files = ['prefabs.json', 'pagePrefabs.json', 'partials.json'];
  return files.flatMap((name) => JSON.parse(readFileSync(join(bundle, name), 'utf8'))).length;
}

export function sourceOpenRows(scratch) {
  const [set, large, out] = ['set', 'large', 'out'].map((name) => join(scratch, name));
  generateSet(set);
  generateSet(large, 10);
  const exporting = (folder) => () =>
    execFileSync(
      process.execPath,
      ['--require', PRELOAD, COMMAND, 'export', folder, '--format', 'bundle', '--out', out],
      { stdio: 'pipe' },
    );

  const tenfold = measure(scratch, 1, exporting(large));
  const ours = measure(scratch, 5, exporting(set));
  const peer = measure(scratch, 1, () =>
    vendorBuild(set, { bunArguments: ['--preload', PRELOAD] }),
  );
  // The vendor's build can skip files and still report success.
  if (countPrefabs(out) !== countPrefabs(join(set, 'dist')))
    throw new Error('The two builds differ');
  return [
    { name: 'source-open', ours: ours.ms, peer: peer.ms, unit: 'ms' },
    { name: 'source-open-memory', ours: ours.megabytes, peer: peer.megabytes, unit: 'MB' },
    // Against ten times our own figure: a ratio of 1 or more means linear growth at worst.
    { name: 'source-open-tenfold', ours: tenfold.ms, peer: ours.ms * 10, unit: 'ms' },
    {
      name: 'source-open-tenfold-memory',
      ours: tenfold.megabytes,
      peer: ours.megabytes * 10,
      unit: 'MB',
    },
  ];
}
