import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { vendorBuild } from '../peers/vendor-build.js';
import { generateSet, placeSet } from './generate-set.js';
import { BUILD_TURNS, rowOf, takeTurns, timed } from './turns.js';

const PRELOAD = join(import.meta.dirname, 'report-memory.cjs');
const COMMAND = join(import.meta.dirname, '../bin/prefab-editor.js');

async function measure(run) {
  const ms = await timed(run);
  return { ms, megabytes: Number(readFileSync(process.env.PEAK_MEMORY_FILE, 'utf8')) };
}

function countPrefabs(bundle) {
  const files = ['prefabs.json', 'pagePrefabs.json', 'partials.json'];
  return files.flatMap((name) => JSON.parse(readFileSync(join(bundle, name), 'utf8'))).length;
}

export async function sourceOpenRows(scratch) {
  const [set, usual, large, out] = ['set', 'usual', 'large', 'out'].map((name) =>
    join(scratch, name),
  );
  process.env.PEAK_MEMORY_FILE = join(scratch, 'peak-memory');
  placeSet(set);
  generateSet(usual);
  generateSet(large, 10);
  const exporting = (folder) => () =>
    measure(() =>
      execFileSync(
        process.execPath,
        ['--require', PRELOAD, COMMAND, 'export', folder, '--format', 'bundle', '--out', out],
        { stdio: 'pipe' },
      ),
    );

  const growing = await takeTurns({ ours: exporting(large), peer: exporting(usual) });
  const building = () => measure(() => vendorBuild(set, { bunArguments: ['--preload', PRELOAD] }));
  const runs = await takeTurns({ ours: exporting(set), peer: building }, BUILD_TURNS);
  // The vendor's build can skip files and still report success.
  if (countPrefabs(out) !== countPrefabs(join(set, 'dist')))
    throw new Error('The two builds differ');
  // Against ten times our own figure: a ratio of 1 or more means linear growth at worst.
  const tenfold = {
    ours: growing.ours,
    peer: growing.peer.map(({ ms, megabytes }) => ({ ms: ms * 10, megabytes: megabytes * 10 })),
  };
  return [
    rowOf('source-open', runs, { key: 'ms' }),
    rowOf('source-open-memory', runs, { key: 'megabytes', unit: 'MB' }),
    rowOf('source-open-tenfold', tenfold, { key: 'ms' }),
    rowOf('source-open-tenfold-memory', tenfold, { key: 'megabytes', unit: 'MB' }),
  ];
}
