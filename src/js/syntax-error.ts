import { asExpression } from './as-expression';
import { parseCode } from './syntax';

/** The syntax error in a text that should be one expression, or undefined. Nothing is run. */
export function syntaxErrorIn(source: string): string | undefined {
  const code = asExpression(source);
  try {
    // The engine's own parser is many times faster, but knows no JSX. The function is never called.
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    new Function(code);
    return undefined;
  } catch {
    try {
      parseCode(code);
      return undefined;
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      return error.message.replace(/ \((\d+):\d+\)$/, ' on line $1');
    }
  }
}
