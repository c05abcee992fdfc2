import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { vendorBuild } from '../peers/vendor-build.js';
import { median } from './browser.js';
import { generateSet } from './generate-set.js';

const COMMAND = join(import.meta.dirname, '../bin/prefab-editor.js');
const RUNS = 3;

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function testWhole(set) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, 'test', set], {
    encoding: 'utf8',
  });
  // A prefab that fails skips part of its work.
  if (status !== 0) throw new Error(`The set does not pass its test:\n${stdout}${stderr}`);
}

export function setTestRows(scratch) {
  const [set, built] = ['set', 'built'].map((name) => join(scratch, name));
  for (const folder of [set, built]) {
    if (process.env.BENCH_SET) cpSync(process.env.BENCH_SET, folder, { recursive: true });
    else generateSet(folder);
  }
  const runs = Array.from({ length: RUNS }, () => ({
    ours: timed(() => testWhole(set)),
    peer: timed(() => vendorBuild(built)),
  }));
  const [ours, peer] = ['ours', 'peer'].map((side) => runs.map((run) => run[side]));
  const seconds = (times) => times.map((ms) => (ms / 1000).toFixed(1)).join(', ');
  console.error(`set-test: ours took ${seconds(ours)} s, and the build ${seconds(peer)} s.`);
  return [{ name: 'set-test', ours: median(ours), peer: median(peer), unit: 'ms' }];
}
