// An endless loop in a frame freezes the whole tab in browsers that do not give the frame a
// process of its own, so every loop in a set's code calls a guard that can throw.
import MagicString from 'magic-string';
import { parseCode, visitNodes } from './syntax';

export const GUARD_NAME = '__guardLoop';

/** Adds a guard call to each loop's body, keeping every line where it was. */
export function guardLoops(code: string): string {
  const edited = new MagicString(code);
  visitNodes(parseCode(code), (node) => {
    switch (node.type) {
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
        edited.appendLeft(node.body.start, `{${GUARD_NAME}();`).prependLeft(node.body.end, '}');
    }
  });
  return edited.toString();
}

const TURNS_PER_CLOCK_CHECK = 1024;

/** A guard that throws once loops have kept the thread for `limitMs` without a break. */
export function createLoopGuard(limitMs: number): () => void {
  let startedAt: number | undefined;
  let turns = 0;
  let isOverdue = false;
  return () => {
    if (startedAt === undefined) {
      startedAt = Date.now();
      setTimeout(() => {
        startedAt = undefined;
        isOverdue = false;
      });
    }
    // Once overdue every loop throws, or an outer one could catch the error and carry on.
    isOverdue ||= ++turns % TURNS_PER_CLOCK_CHECK === 0 && Date.now() - startedAt > limitMs;
    if (isOverdue)
      throw new RangeError(`A loop ran for more than ${limitMs / 1000} seconds and was stopped`);
  };
}
