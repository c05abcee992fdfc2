// Which version of the vendor's build a set is judged by.
import { z } from 'zod';
import type { InputFile } from '../component-set';
import { INSTALLED_BUILD } from '../paths';
import { readText } from '../read-file';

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
}

async function manifestIn(file: InputFile | undefined): Promise<Manifest | undefined> {
  try {
    return file && manifestSchema.parse(JSON.parse(await readText(file)));
  } catch {
    return undefined;
  }
}

/** The installed version, or else the pinned one, or else 25, which most sets use. */
export async function vendorBuildOf(
  fileAt: (path: string) => InputFile | undefined,
): Promise<VendorBuild> {
  const manifest = await manifestIn(fileAt('package.json'));
  const installed = await manifestIn(fileAt(INSTALLED_BUILD));
  const pinned = { ...manifest?.dependencies, ...manifest?.devDependencies }['@betty-blocks/cli'];
  const named = installed?.version ?? pinned ?? '';
  const isLater = ['latest', '*'].includes(named) || Number(/\d+/.exec(named)?.[0]) >= 26;
  return { version: isLater ? 26 : 25, isInstalled: installed !== undefined, manifest };
}
