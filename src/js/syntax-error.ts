import { asExpression } from './as-expression';
import type { parseCode } from './syntax';

let parse: typeof parseCode | undefined;

/** The parser is a sixth of the editor's script, so a browser loads it after its first screen. */
export async function loadParser(): Promise<void> {
  parse = (await import('./syntax')).parseCode;
}

/** Why a text is not one expression, if it is not. Nothing is run. It needs `loadParser`. */
export function syntaxErrorIn(source: string): string | undefined {
  const code = asExpression(source);
  try {
    // The engine's own parser is many times faster, but knows no JSX. The function is never called.
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    new Function(code);
    return undefined;
  } catch {
    try {
      parse?.(code);
      return undefined;
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      return error.message.replace(/ \((\d+):\d+\)$/, ' on line $1');
    }
  }
}
