import { transform } from 'sucrase';
import { createLoopGuard, GUARD_NAME, guardLoops } from './loop-guard';

const LOOP_LIMIT_MS = 2000;

/** Evaluates one expression, with or without JSX, against the given free variables. */
export function evaluateExpression(source: string, scope: Record<string, unknown>): unknown {
  const expression = source.trim().replace(/;$/, '');
  const { code } = transform(`(${expression}\n)`, {
    transforms: ['jsx'],
    production: true,
    disableESTransforms: true,
  });
  const variables = { ...scope, [GUARD_NAME]: createLoopGuard(LOOP_LIMIT_MS).check };
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running a set's code is the job
  const run = new Function(...Object.keys(variables), `return ${guardLoops(code)}`);
  return Reflect.apply(run, undefined, Object.values(variables));
}

export function stripTypes(source: string): string {
  return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
}

/** A pop-up written in TSX, as the plain function text that a prefab stores. */
export function compilePopupSource(source: string): string {
  const { code } = transform(`(${source}\n)`, {
    transforms: ['typescript', 'jsx'],
    production: true,
    disableESTransforms: true,
  });
  return code.slice(1, -2);
}
