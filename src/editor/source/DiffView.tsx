import { structuredPatch } from 'diff';
import { type ReactElement, useMemo } from 'react';
import { withPlainLineEnds } from '../../component-set/line-ends';
import type { Write } from '../../component-set/set-source';
import { CodeLines } from '../widgets/CodeLines';

/** A diff of two long, unlike files takes long and says little. */
const MOST_EDITS = 1500;

/** Deep in a tree, the indentation alone would fill the view. */
function nearerMargin(lines: readonly string[]): string[] {
  const depths = lines.map((line) => line.slice(1).search(/\S/)).filter((depth) => depth >= 0);
  const margin = depths.reduce((a, b) => Math.min(a, b), Infinity);
  return lines.map((line) => `${line.charAt(0)} ${line.slice(1 + margin)}`);
}

function diffLines({ path, text, expected }: Write): string[] {
  const [before, after] = [withPlainLineEnds(expected ?? ''), withPlainLineEnds(text ?? '')];
  const marked = (content: string, mark: string): string[] =>
    content === ''
      ? []
      : content
          .trimEnd()
          .split('\n')
          .map((line) => `${mark} ${line}`);
  const patch = structuredPatch(path, path, before, after, '', '', { maxEditLength: MOST_EDITS });
  const lines = patch?.hunks.flatMap(({ oldStart, lines: own }) => [
    ...(expected === null || text === null ? [] : [`#Line ${oldStart}`]),
    ...nearerMargin(own.filter((line) => !line.startsWith('\\'))),
  ]) ?? [...marked(before, '-'), ...marked(after, '+')];
  return [`@${path}${expected === null ? ' (new)' : text === null ? ' (deleted)' : ''}`, ...lines];
}

const KINDS = new Map([
  ['+', 'added'],
  ['-', 'removed'],
  ['@', 'file'],
  ['#', 'place'],
]);

export function DiffView({ writes }: { readonly writes: readonly Write[] }): ReactElement {
  const lines = useMemo(() => writes.flatMap(diffLines), [writes]);
  return (
    <CodeLines
      label="Changes to the files"
      lines={lines}
      kindOf={(line) => KINDS.get(line.charAt(0)) ?? 'kept'}
      render={(line) => line.replace(/^[@#]/, '')}
    />
  );
}
