// The SDK stores a pop-up as its compiled text. Compiling keeps line numbers, so those lead back to the author's
// source.
import { compilePopupSource } from '../../js/compile';
import type { Module } from './modules';
import type { Remember } from './remember';

const withoutSpace = (code: string): string => code.replace(/\s+/g, '');

function compilesTo(source: string, compiled: string): boolean {
  try {
    return withoutSpace(compilePopupSource(source)) === withoutSpace(compiled);
  } catch {
    return false;
  }
}

const MAX_TRIES = 6;

function sourceIn({ file, code = '' }: Module, compiled: string): string | undefined {
  const offset = code.indexOf(compiled);
  if (offset < 0) return undefined;
  const first = code.slice(0, offset).split('\n').length - 1;
  const lines = file.text.split('\n').slice(first, first + compiled.split('\n').length);
  const text = lines.join('\n');
  const lastLine = lines.at(-1) ?? '';
  // Other code may share its first and last line, so try the places where it could start and end.
  const starts = [...(lines[0] ?? '').matchAll(/\b(?:async|function)\b|\(|\b\w+(?=\s*=>)/g)].map(
    ({ index }) => index,
  );
  const ends = [...lastLine.matchAll(/[})>\w'"`](?!\w)/g)].map(
    ({ index }) => text.length - lastLine.length + index + 1,
  );
  return starts
    .slice(0, MAX_TRIES)
    .flatMap((start) =>
      ends
        .slice(-MAX_TRIES * 2)
        .reverse()
        .map((end) => text.slice(start, end)),
    )
    .find((source) => compilesTo(source, compiled));
}

/** Returns undefined if the pop-up uses an import, because its source is then not self-contained. */
export function findPopupSource(
  compiled: string,
  modules: readonly Module[],
  remember: Remember,
): string | undefined {
  const owner = modules.find(({ code }) => code?.includes(compiled));
  if (!owner) return undefined;
  const key = ['pop-up', owner.file.text, owner.code ?? '', compiled];
  return remember(key, () => sourceIn(owner, compiled) ?? '') || undefined;
}
