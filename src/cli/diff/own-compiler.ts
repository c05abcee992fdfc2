// Both of the vendor's builds compile a global interaction to ES5, which must not count as a
// difference from its source. A set that can be built has the compiler for that installed.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { z } from 'zod';

export type ToEs5 = (code: string) => string;

const compilerSchema = z.object({
  transpileModule: z.function({
    input: [z.string(), z.unknown()],
    output: z.object({ outputText: z.string() }),
  }),
});

const compilerOptions = { target: 'es5', ignoreDeprecations: '6.0', alwaysStrict: false };

/** Pass only source folders, whose code is run anyway. No code may be run from a bundle's folder. */
export function ownCompiler(sourceFolders: readonly string[]): ToEs5 | undefined {
  for (const folder of sourceFolders) {
    const require = createRequire(resolve(folder, 'package.json'));
    try {
      require.resolve('typescript');
    } catch {
      continue;
    }
    // TypeScript is megabytes, so load it only for an interaction that differs.
    return (code) =>
      compilerSchema.parse(require('typescript')).transpileModule(code, { compilerOptions })
        .outputText;
  }
  return undefined;
}
