import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { scratchFolder, writeFolder } from '../../../testing/folders';
import { PLAIN_UTF8 } from './encodings';
import { patchFile } from './patch-file';

const lines = (indent, count) =>
  Array.from({ length: count }, (_, index) => `${indent}line(${index});\n`).join('');

it.each([
  ['in the middle', lines('// ', 9), lines('// ', 9)],
  ['from end to end', '', ''],
  ['before a last line without an end', '', 'last'],
])('gives a patch that Git applies for thousands of lines indented anew %s', (_, head, tail) => {
  const [expected, text] = ['', '  '].map((indent) => head + lines(indent, 3000) + tail);
  const cwd = writeFolder(scratchFolder(onTestFinished), [['big.ts', expected]]);
  const input = patchFile([{ path: 'big.ts', expected, text, encoding: PLAIN_UTF8 }], '');
  execFileSync('git', ['apply'], { cwd, input });
  expect(readFileSync(join(cwd, 'big.ts'), 'utf8')).toBe(text);
});
