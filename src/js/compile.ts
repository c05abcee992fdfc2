import { transform, type Transform } from 'sucrase';
import { asExpression } from './as-expression';
import { createLoopGuard, GUARD_NAME, guardLoops } from './loop-guard';

const LOOP_LIMIT_MS = 2000;

interface EvaluateSettings {
  /** Names the code in stack traces, for `lineIn`. */
  readonly fileName?: string;
  /** Changes the compiled code, keeping every line where it was. */
  readonly rewrite?: (code: string) => string;
}

/** Evaluates one expression, with or without JSX, against the given free variables. */
export function evaluateExpression(
  source: string,
  scope: Record<string, unknown>,
  { fileName, rewrite = String }: EvaluateSettings = {},
): unknown {
  const { code } = transform(asExpression(source), {
    transforms: ['jsx'],
    production: true,
    disableESTransforms: true,
  });
  const variables = { ...scope, [GUARD_NAME]: createLoopGuard(LOOP_LIMIT_MS).check };
  const name = fileName ? `\n//# sourceURL=${fileName}` : '';
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running a set's code is the job
  const run = new Function(...Object.keys(variables), `return ${guardLoops(rewrite(code))}${name}`);
  return Reflect.apply(run, undefined, Object.values(variables));
}

/** What `new Function` puts above its body. */
const HEADER_LINES = 2;

/** The line of evaluated code that an error came from, or else passed through last. */
export function lineIn(fileName: string, error: unknown): number | undefined {
  if (!(error instanceof Error)) return undefined;
  const [, position] = (error.stack ?? '').split(`${fileName}:`);
  if (position !== undefined) return parseInt(position) - HEADER_LINES;
  const line = error instanceof SyntaxError && /\((\d+):\d+\)$/.exec(error.message)?.[1];
  return line ? Number(line) : undefined;
}

/** With `hasJsx`, the JSX stays as it is written. */
export function stripTypes(source: string, hasJsx = false): string {
  const transforms: Transform[] = hasJsx ? ['typescript', 'jsx'] : ['typescript'];
  return transform(source, { transforms, jsxRuntime: 'preserve', disableESTransforms: true }).code;
}

/** A pop-up written in TSX, as the plain function text that a prefab stores. */
export function compilePopupSource(source: string): string {
  const { code } = transform(asExpression(source), {
    transforms: ['typescript', 'jsx'],
    production: true,
    disableESTransforms: true,
  });
  return code.slice(1, -2);
}

/** What to store for typed code: compiled if it has types, and else as it is, faults and all. */
export function storedFormOf(source: string): string {
  try {
    const expression = asExpression(source);
    return stripTypes(expression, true) === expression ? source : compilePopupSource(source);
  } catch {
    return source;
  }
}
