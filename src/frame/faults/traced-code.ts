// Runs a piece of a set's code under a name of its own, so that a stack leads back to its line.
import { compileExpression, evaluateExpression, lineIn } from '../../js/compile';
import { asText } from '../../prefab/common/json';
import type { CodeRole } from '../../set/files/code-files';
import type { SourcedTemplate } from '../messages/code-messages';

export interface CodePiece {
  readonly owner: SourcedTemplate;
  readonly role: CodeRole;
  /** `jsx`, `styles` or `function`. */
  readonly part: string;
}

export interface Traced extends CodePiece {
  readonly line: number;
  readonly column: number;
  readonly compiled: string;
}

const PREFIX = 'set-code-';
const pieces: (CodePiece & { compiled: string })[] = [];

// A library can put many calls between a throw and the component that made it.
Object.assign(Error, { stackTraceLimit: 50 });

export const sourceOf = ({ owner, part }: CodePiece): string => asText(owner.template[part]);

/** `source` is the piece's code. It may be wrapped, as long as its line numbers stay the same. */
export function runTraced(
  piece: CodePiece,
  source: string,
  scope: Record<string, unknown>,
): unknown {
  const { code } = compileExpression(source);
  const fileName = `${PREFIX}${pieces.push({ ...piece, compiled: code }) - 1}`;
  return evaluateExpression(source, scope, { fileName });
}

/** The innermost place in the set's code on an error's stack. */
export function traceOf(error: unknown): Traced | undefined {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const [, index = '', column] = new RegExp(`${PREFIX}(\\d+):\\d+:(\\d+)`).exec(stack) ?? [];
  const piece = index && pieces[Number(index)];
  const line = lineIn(PREFIX + index, error);
  return piece && line ? { ...piece, line, column: Number(column) } : undefined;
}
