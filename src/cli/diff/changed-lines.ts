// The lines in which two versions of some code differ, after formatting both and removing their comments.
import { diffArrays } from 'diff';
import { format } from 'prettier/standalone';
import { asExpression } from '../../js/as-expression';
import { sameCode } from '../../js/same-code';
import { parseTyped } from '../../js/typed-syntax';
import { wordsIn } from './built-code';
import type { ToEs5 } from './own-compiler';
import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';

export interface CodeVersions {
  readonly before: string;
  readonly after: string;
  readonly form: 'expression' | 'minified' | 'interaction' | 'file';
  /** The same code as its author wrote it, where both versions have that. */
  readonly written?: readonly [string, string];
}

const MAX_EDITS = 3000;

async function laidOut(code: string, isFile: boolean): Promise<string> {
  const text = isFile ? code : `x = ${asExpression(code.trim().replace(/;$/, ''))}`;
  const { comments } = parseTyped(text, true, { errorRecovery: true });
  const bare = (comments ?? []).reduceRight(
    (rest, { start = 0, end = 0 }) => `${rest.slice(0, start)} ${rest.slice(end)}`,
    text,
  );
  const result = await format(bare, {
    parser: 'babel-ts',
    filepath: 'code.tsx',
    plugins: [babel, estree],
    singleQuote: true,
    objectWrap: 'collapse',
    printWidth: 110,
  });
  return isFile ? result : result.replace(/^x = /, '');
}

/** Code that does not parse is compared unformatted. `{}` is what remains of a comment in JSX. */
async function linesOf(code: string, isFile: boolean): Promise<string[]> {
  const text = await laidOut(code, isFile).catch(() => code);
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && line !== '{}');
}

function marked([oldLines = [], newLines = []]: string[][]): string[] {
  const parts = diffArrays(oldLines, newLines, { maxEditLength: MAX_EDITS }) ?? [
    { value: oldLines, removed: true, added: false },
    { value: newLines, removed: false, added: true },
  ];
  return parts.flatMap(({ value, added, removed }) =>
    added || removed ? value.map((line) => `${added ? '+' : '-'} ${line}`) : [],
  );
}

export async function changedLines(
  { before, after, form, written }: CodeVersions,
  toEs5?: ToEs5,
): Promise<string[]> {
  const isFile = form === 'file';
  if (
    before === after ||
    (!isFile && (sameCode(before, after, true) || sameCode(after, before, true)))
  )
    return [];
  const between = async (versions: readonly string[], areFiles: boolean): Promise<string[]> =>
    marked(await Promise.all(versions.map((code) => linesOf(code, areFiles))));
  const lines = await between(written ?? [before, after], isFile);
  try {
    if (form === 'minified') return marked([before, after].map(wordsIn));
    if (form !== 'interaction' || lines.length === 0 || !toEs5) return lines;
    const built = await between([before, after].map(toEs5), true);
    return built.length < lines.length ? built : lines;
  } catch {
    return lines;
  }
}
