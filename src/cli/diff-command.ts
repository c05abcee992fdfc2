import { statSync } from 'node:fs';
import type { ComponentSet } from '../set/files/component-set';
import { compareSets, isOneMinified } from './diff/compare-sets';
import { describeDifferences } from './diff/describe-differences';
import { ownCompiler } from './diff/own-compiler';
import { openPath, type ReadFlags } from './input/open-path';
import { Places } from './input/places';
import { printToStderr } from './input/printable';
import { EXIT, UsageError } from './input/usage-error';

export interface DiffFlags extends ReadFlags {
  readonly json?: boolean;
}

async function openWhole(path: string, { encoding }: DiffFlags): Promise<ComponentSet> {
  const set = await openPath(path, true, encoding);
  // A workspace file's problems are those of the folder that it came from, so ignore them.
  const broken = !set.workspace && set.fileProblems.find(({ rule }) => rule === 'broken-file');
  if (broken)
    throw new UsageError(
      `${new Places(path, set).linkTo(broken) ?? path}: ${broken.message} What it holds would seem to be gone, so nothing was compared.`,
    );
  return set;
}

const sourceFolder = (path: string, { source }: ComponentSet): string[] =>
  source && statSync(path).isDirectory() ? [path] : [];

export async function runDiff(oldPath: string, newPath: string, flags: DiffFlags): Promise<number> {
  const [before, after] = [await openWhole(oldPath, flags), await openWhole(newPath, flags)];
  const toEs5 = ownCompiler([...sourceFolder(oldPath, before), ...sourceFolder(newPath, after)]);
  const differences = await compareSets(before, after, toEs5);
  const isOneBuilt = !before.source !== !after.source;
  if (
    !toEs5 &&
    isOneBuilt &&
    differences.some(({ area, lines }) => area === 'interaction' && lines)
  )
    printToStderr(
      'The vendor’s build rewrites global interactions for older browsers, which can show as a change. To see through that, install the packages of the set’s source folder.',
    );
  if (isOneMinified(before, after))
    printToStderr(
      'One set’s pop-ups are minified, as version 26 of the vendor’s build does, so pop-ups are compared by their texts and names alone.',
    );
  const breaking = differences.filter((each) => each.breaking).length;
  console.log(
    flags.json
      ? JSON.stringify({ breaking, differences }, null, 2)
      : describeDifferences(differences).join('\n'),
  );
  return differences.length > 0 ? EXIT.problems : EXIT.fine;
}
