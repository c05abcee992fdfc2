import { type ReactElement, useMemo } from 'react';
import { hunksBetween } from '../../../set/files/line-diff';
import { withPlainLineEnds } from '../../../set/files/line-ends';
import type { Write } from '../../../set/files/set-source';
import { CodeLines } from '../../widgets/CodeLines';

/** Removes the indentation that all lines share, which deep in a tree would fill the view. */
function withoutCommonIndent(lines: readonly string[]): string[] {
  const depths = lines.map((line) => line.slice(1).search(/\S/)).filter((depth) => depth >= 0);
  const margin = depths.reduce((a, b) => Math.min(a, b), Infinity);
  return lines.map((line) => `${line.charAt(0)} ${line.slice(1 + margin)}`);
}

function diffLines({ path, text, expected }: Write): string[] {
  const [before, after] = [withPlainLineEnds(expected ?? ''), withPlainLineEnds(text ?? '')];
  const lines = hunksBetween(before, after).flatMap(({ oldStart, lines: own }) => [
    ...(expected === null || text === null ? [] : [`#Line ${oldStart}`]),
    ...withoutCommonIndent(own.filter((line) => !line.startsWith('\\'))),
  ]);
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
