// New code names what it needs from other modules by marks, which become names and imports once it
// is known which file the code lands in.
import { z } from 'zod';
import { SDK } from '../../write/modules';
import type { Export } from '../trace/tracer';

// No literal can hold this character unescaped. The SDK's marks, from `sdk`, hold only a name.
const MARKS = /\0([^\0]+)\0/g;
const exportsSchema = z.array(z.object({ path: z.string(), name: z.string() }));

/** The mark for a value with these exports, the preferred one first. */
export const symbol = (exports: readonly Export[]): string => `\0${JSON.stringify(exports)}\0`;

export const resolveSymbols = (code: string, nameOf: (exports: Export[]) => string): string =>
  code.replace(MARKS, (_, mark: string) =>
    nameOf(
      mark.startsWith('[') ? exportsSchema.parse(JSON.parse(mark)) : [{ path: SDK, name: mark }],
    ),
  );

/** The approximate length of code once its marks are replaced by names. */
export const lengthOf = (code: string): number =>
  resolveSymbols(code, ([first]) => first?.name ?? '').length;

export const namesModule = (code: string, path: string): boolean =>
  code.includes(`\0[{"path":${JSON.stringify(path)}`);
