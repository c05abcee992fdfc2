// `npm run bench -- [--json] [GROUP…]`. The method is in docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { checkRows } from './check.js';
import { setTestRows } from './set-test.js';
import { sourceOpenRows } from './source-open.js';
import { sourceReloadRows } from './source-reload.js';
import { sourceSaveRows } from './source-save.js';
import { editorRows } from './editor.js';

const GROUPS = {
  editor: editorRows,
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
const rows = [];
for (const name of positionals.length > 0 ? positionals : Object.keys(GROUPS)) {
  console.error(`Measuring ${name}…`);
  const scratch = mkdtempSync(join(tmpdir(), 'prefab-bench-'));
  try {
    for (const { ours, peer, ...row } of await GROUPS[name](scratch)) {
      rows.push({ ...row, ours: round(ours), peer: round(peer), ratio: round(peer / ours) });
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

if (values.json)
  console.log(
    JSON.stringify(
      rows.map(({ name, ours, peer, ratio }) => ({ name, ours, peer, ratio })),
      null,
      2,
    ),
  );
else console.table(rows);
