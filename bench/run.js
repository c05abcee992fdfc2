// `npm run bench -- [--json] [GROUP…]`. The method is in docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { checkRows } from './check.js';
import { linkedOpenRows } from './linked-open.js';
import { setTestRows } from './set-test.js';
import { sourceOpenRows } from './source-open.js';
import { sourceReloadRows } from './source-reload.js';
import { sourceSaveRows } from './source-save.js';
import { editorRows } from './editor.js';
import { median } from './turns.js';

const GROUPS = {
  editor: editorRows,
  'linked-open': linkedOpenRows,
  'source-open': sourceOpenRows,
  'source-reload': sourceReloadRows,
  'source-save': sourceSaveRows,
  check: checkRows,
  'set-test': setTestRows,
};

const { values, positionals } = parseArgs({
  options: { json: { type: 'boolean' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown)
  throw new Error(`There is no group ${unknown}. There are: ${Object.keys(GROUPS).join(', ')}`);

const round = (number) => Math.round(number * 10) / 10;
const rangeOf = (figures) => [Math.min(...figures), Math.max(...figures)].map(round);

function summaryOf({ name, unit, ours, peer }) {
  return {
    name,
    ours: round(median(ours)),
    peer: round(median(peer)),
    ratio: round(median(peer) / median(ours)),
    unit,
    oursRange: rangeOf(ours),
    peerRange: rangeOf(peer),
  };
}

const rows = [];
for (const name of positionals.length > 0 ? positionals : Object.keys(GROUPS)) {
  console.error(`Measuring ${name}…`);
  const scratch = mkdtempSync(join(tmpdir(), 'prefab-bench-'));
  try {
    rows.push(...(await GROUPS[name](scratch)).map(summaryOf));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

if (values.json) console.log(JSON.stringify(rows, null, 2));
else console.table(rows);
