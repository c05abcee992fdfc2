// Every loop in a set's code calls a guard that can throw. That gives an endless loop a line
// number, and saves the tab in browsers that run a frame on the editor's own thread.
import MagicString from 'magic-string';
import { parseCode, visitNodes } from './syntax';

export const GUARD_NAME = '__guardLoop';

const OPENING = `{${GUARD_NAME}();`;
const CLOSING = `/*${GUARD_NAME}*/}`;

/** Adds a guard call to each loop's body, keeping every line where it was. */
export function guardLoops(code: string): string {
  if (!/\b(for|while)\s*(\(|\/|await)/.test(code)) return code;
  const edited = new MagicString(code);
  visitNodes(parseCode(code), (node) => {
    switch (node.type) {
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
        edited.appendLeft(node.body.start, OPENING).prependLeft(node.body.end, CLOSING);
    }
  });
  return edited.toString();
}

/** Removes the guard calls from the text of a function that was compiled with them. */
export const withoutLoopGuards = (code: string): string =>
  code.replaceAll(OPENING, '').replaceAll(CLOSING, '');

export interface LoopGuard {
  /** Throws once loops have blocked the thread for longer than the limit. */
  readonly check: () => void;
  readonly restart: () => void;
}

const TURNS_PER_CLOCK_CHECK = 1024;

export function createLoopGuard(limitMs: number): LoopGuard {
  let startedAt: number | undefined;
  let turns = 0;
  let isOverdue = false;
  const restart = (): void => {
    startedAt = undefined;
    isOverdue = false;
  };
  const check = (): void => {
    if (startedAt === undefined) {
      startedAt = Date.now();
      setTimeout(restart);
    }
    // Once overdue every loop throws, or an outer one could catch the error and carry on.
    isOverdue ||= ++turns % TURNS_PER_CLOCK_CHECK === 0 && Date.now() - startedAt > limitMs;
    if (isOverdue)
      throw new RangeError(`A loop ran for more than ${limitMs / 1000} seconds and was stopped`);
  };
  return { check, restart };
}
