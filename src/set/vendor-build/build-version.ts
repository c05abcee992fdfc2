// Finds which version of the vendor's build a set is checked against.
import { z } from 'zod';
import { type InputFile, ReadError } from '../files/component-set';
import { ASSUMED_ENCODING } from '../files/encodings';
import { parseJson } from '../files/parse-json';
import { INSTALLED_BUILD } from '../files/paths';
import { readText } from '../files/read-file';

const ranges = z.record(z.string(), z.string()).catch({});
const manifestSchema = z.object({
  version: z.string().catch(''),
  type: z.string().catch(''),
  dependencies: ranges,
  devDependencies: ranges,
});

export type Manifest = z.infer<typeof manifestSchema>;

export interface VendorBuild {
  readonly version: 25 | 26;
  readonly isInstalled: boolean;
  /** The set's `package.json`, if it has one that can be read. */
  readonly manifest?: Manifest;
  /** Why `package.json` cannot be read. */
  readonly fault?: ReadError;
}

/** Only ASCII fields are used, so an unclear encoding does not matter. Throws a `ReadError`. */
async function manifestIn(file: InputFile | undefined): Promise<Manifest | undefined> {
  if (!file) return undefined;
  const text = await readText({ ...file, encoding: ASSUMED_ENCODING });
  return manifestSchema.safeParse(parseJson(file.path, text)).data;
}

/** The installed version, or else the pinned one, or else 25, which most sets use. */
export async function vendorBuildOf(
  fileAt: (path: string) => InputFile | undefined,
): Promise<VendorBuild> {
  let fault: ReadError | undefined;
  const manifest = await manifestIn(fileAt('package.json')).catch((error: unknown) => {
    if (!(error instanceof ReadError)) throw error;
    fault = error;
    return undefined;
  });
  const installed = await manifestIn(fileAt(INSTALLED_BUILD)).catch(() => undefined);
  const pinned = { ...manifest?.dependencies, ...manifest?.devDependencies }['@betty-blocks/cli'];
  const named = installed?.version ?? pinned ?? '';
  const isLater = ['latest', '*'].includes(named) || Number(/\d+/.exec(named)?.[0]) >= 26;
  return { version: isLater ? 26 : 25, isInstalled: installed !== undefined, manifest, fault };
}
