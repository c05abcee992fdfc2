import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { vendorBuild } from '../peers/vendor-build.js';
import { placeSet } from './generate-set.js';
import { BUILD_TURNS, rowOf, takeTurns, timed } from './turns.js';

const COMMAND = join(import.meta.dirname, '../bin/prefab-editor.js');

function testWhole(set) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, 'test', set], {
    encoding: 'utf8',
  });
  // A prefab that fails skips part of its work.
  if (status !== 0) throw new Error(`The set does not pass its test:\n${stdout}${stderr}`);
}

export async function setTestRows(scratch) {
  const [set, built] = ['set', 'built'].map((name) => placeSet(join(scratch, name)));
  const runs = await takeTurns(
    { ours: () => timed(() => testWhole(set)), peer: () => timed(() => vendorBuild(built)) },
    // Ours takes as long as the build here.
    { turns: BUILD_TURNS.turns },
  );
  return [rowOf('set-test', runs)];
}
