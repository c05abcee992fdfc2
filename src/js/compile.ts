import { transform, type Transform } from 'sucrase';
import { asExpression } from './as-expression';
import { createLoopGuard, GUARD_NAME, guardLoops } from './loop-guard';

const LOOP_LIMIT_MS = 2000;

/** Changes compiled code, keeping every line where it was. */
type Rewrite = (code: string) => string;

interface Compiled {
  readonly code: string;
  readonly guarded: string;
  readonly rewrite: Rewrite;
}

/** The limit exceeds the pieces of code in a set, and keeps typing from filling the memory. */
const MAX_CACHED = 1000;
const compiledBySource = new Map<string, Compiled>();

/** Compiles one expression, with or without JSX, to plain JavaScript. Nothing is run. */
export function compileExpression(source: string, rewrite: Rewrite = String): Compiled {
  const known = compiledBySource.get(source);
  if (known?.rewrite === rewrite) return known;
  const { code } = transform(asExpression(source), {
    transforms: ['jsx'],
    production: true,
    disableESTransforms: true,
  });
  const compiled = { code, guarded: guardLoops(rewrite(code)), rewrite };
  if (compiledBySource.size >= MAX_CACHED) compiledBySource.clear();
  compiledBySource.set(source, compiled);
  return compiled;
}

/** Fills the cache early. A syntax error is ignored here, and reported when the code is evaluated. */
export function compileAhead(source: string, rewrite?: Rewrite): void {
  try {
    compileExpression(source, rewrite);
  } catch {
    return;
  }
}

interface EvaluateSettings {
  /** Names the code in stack traces, for `lineIn`. */
  readonly fileName?: string;
  readonly rewrite?: Rewrite;
}

/** Evaluates one expression against the given free variables. */
export function evaluateExpression(
  source: string,
  scope: Record<string, unknown>,
  { fileName, rewrite }: EvaluateSettings = {},
): unknown {
  const { guarded } = compileExpression(source, rewrite);
  const variables = { ...scope, [GUARD_NAME]: createLoopGuard(LOOP_LIMIT_MS).check };
  const name = fileName ? `\n//# sourceURL=${fileName}` : '';
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running a set's code is the job
  const run = new Function(...Object.keys(variables), `return ${guarded}${name}`);
  return Reflect.apply(run, undefined, Object.values(variables));
}

/** The number of lines that `new Function` puts above its body. */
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

/** The text to store for a pop-up's code: compiled if it has types, otherwise unchanged, even if invalid. */
export function storedFormOf(source: string): string {
  try {
    const expression = asExpression(source);
    return stripTypes(expression, true) === expression ? source : compilePopupSource(source);
  } catch {
    return source;
  }
}
