import { structuredPatch } from 'diff';
import { type ReactElement, useMemo } from 'react';
import type { Write } from '../../link/protocol';
import { CodeLines } from '../widgets/CodeLines';

/** A diff of two long, unlike files takes long and says little. */
const MOST_EDITS = 1500;

function diffLines({ path, text, expected }: Write): string[] {
  const [before, after] = [expected ?? '', text ?? ''];
  const marked = (content: string, mark: string): string[] =>
    content === ''
      ? []
      : content
          .trimEnd()
          .split('\n')
          .map((line) => mark + line);
  const patch = structuredPatch(path, path, before, after, '', '', { maxEditLength: MOST_EDITS });
  const lines = patch?.hunks.flatMap((hunk, index) =>
    index > 0 ? [' ⋯', ...hunk.lines] : hunk.lines,
  ) ?? [...marked(before, '-'), ...marked(after, '+')];
  const fate = expected === null ? 'new' : text === null ? 'deleted' : 'replaced';
  return [`@${path} (${fate})`, ...lines];
}

const KINDS = new Map([
  ['+', 'added'],
  ['-', 'removed'],
  ['@', 'file'],
]);

export function DiffView({ writes }: { readonly writes: readonly Write[] }): ReactElement {
  const lines = useMemo(() => writes.flatMap(diffLines), [writes]);
  return (
    <CodeLines
      label="Changes to the files"
      lines={lines}
      kindOf={(line) => KINDS.get(line.charAt(0)) ?? 'kept'}
      render={(line) => line.replace(/^@/, '')}
    />
  );
}
