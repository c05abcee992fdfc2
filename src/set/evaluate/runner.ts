import { createLoopGuard, GUARD_NAME, guardLoops } from '../../js/loop-guard';
import { SourceError } from './source-types';

const LOOP_LIMIT_MS = 2000;
const SCRIPT_URL = 'set-source';

const ignore = (): void => undefined;

/** Stubs for a build script's usual globals. A real console would mix the set's logs into our output. */
const GLOBALS = {
  console: new Proxy({}, { get: () => ignore }),
  process: { env: {} },
};

function lineOfSyntaxError(error: Error): number | undefined {
  const line = /\((\d+):\d+\)$/.exec(error.message)?.[1];
  return line === undefined ? undefined : Number(line);
}

/** Runs files so that whatever they throw can be traced to a file and a line. */
export class Runner {
  private readonly paths: string[] = [];
  private readonly guard = createLoopGuard(LOOP_LIMIT_MS);

  constructor(
    private readonly guardsLoops: boolean,
    private readonly globals: Record<string, unknown> = {},
  ) {}

  /** Gives the next file the whole time limit. */
  restartClock(): void {
    this.guard.restart();
  }

  /** `body` must keep the file's line numbers. Returns a function that runs it with a value for each name. */
  prepare(path: string, body: string, names: readonly string[]): (...values: unknown[]) => unknown {
    const variables = { ...GLOBALS, ...this.globals, [GUARD_NAME]: this.guard.check };
    const url = `${SCRIPT_URL}/${this.paths.push(path) - 1}`;
    // Two functions, so that the file may declare these names itself.
    const script = `(function(${[...Object.keys(variables), ...names].join()}){return(function(){${this.guardsLoops ? guardLoops(body) : body}\n})()})\n//# sourceURL=${url}`;
    const compiled: unknown = (0, eval)(script);
    if (typeof compiled !== 'function')
      throw new SourceError(path, undefined, 'Its brackets do not match.');
    return (...values): unknown =>
      Reflect.apply(compiled, undefined, [...Object.values(variables), ...values]);
  }

  /** Finds where an error happened: the innermost of the set's files, else the one being read. */
  locate(error: unknown, path: string): SourceError {
    if (error instanceof SourceError) return error;
    if (!(error instanceof Error))
      return new SourceError(path, undefined, `It threw ${String(error)}.`);
    const message = error.message.replace(/ \(\d+:\d+\)$/, '').replace(/\.?$/, '.');
    const parsedAt = error instanceof SyntaxError ? lineOfSyntaxError(error) : undefined;
    if (parsedAt !== undefined) return new SourceError(path, parsedAt, `Syntax error: ${message}`);
    const [, index, line] = new RegExp(`${SCRIPT_URL}/(\\d+):(\\d+)`).exec(error.stack ?? '') ?? [];
    return new SourceError(
      this.paths[Number(index)] ?? path,
      line === undefined ? undefined : Number(line),
      withoutModuleNames(message),
    );
  }
}

/** Compiled imports read `_componentsdk.toggle.call`, which the author never wrote. */
function withoutModuleNames(message: string): string {
  const missing = /reading 'call'/.test(message)
    ? 'It calls something that its import does not provide.'
    : message;
  return missing.replace(/\b_\w+\./g, '');
}
