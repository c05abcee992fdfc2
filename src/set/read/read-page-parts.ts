// What a set's pages load beside its components: its own bundle's source, and the files that it lists.
import { z } from 'zod';
import { importCandidates, importsIn, normalizePath } from '../evaluate/resolve-import';
import {
  type InputFile,
  ReadError,
  type SetAssets,
  type SharedFiles,
} from '../files/component-set';
import { type BundleEntry, isTextInBundle } from '../files/packages';
import { isPageFile } from '../files/page-files';
import { hasExtension } from '../files/paths';
import { readBytes, readText } from '../files/read-file';
import { vendorBuildOf } from '../vendor-build/build-version';

/** By its path from the set's own folder. */
export type FileAt = (path: string) => InputFile | undefined;

const ENTRY_NAMES = ['index.js', 'index.jsx', 'index.ts', 'index.tsx'];
const WEBPACK_NAMES = ['webpack.config.js', 'webpack.config.cjs', 'webpack.config.mjs'];
const USUAL_LIBRARY = 'MaterialUI';

/** Nothing for a file that cannot be read: what needs it then names it as missing. */
async function contentOf(file: InputFile | undefined): Promise<string | undefined> {
  try {
    if (!file || isTextInBundle(file.path)) return file && (await readText(file));
    return btoa(Array.from(await readBytes(file), (byte) => String.fromCharCode(byte)).join(''));
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return undefined;
  }
}

const relativeImportsOf = (path: string, text: string): string[] =>
  hasExtension(path, '.css')
    ? Array.from(
        text.matchAll(/(?:url\(\s*['"]?|@import\s+['"])([^'")?#]+)/g),
        ([, target = '']) => `./${target}`,
      )
    : importsIn(text);

/** `folder` is where `prefabs/` is, such as `src/`. */
export async function readBundleEntry(
  fileAt: FileAt,
  folder: string,
): Promise<BundleEntry | undefined> {
  const path = ENTRY_NAMES.map((name) => folder + name).find(fileAt);
  if (path === undefined) return undefined;
  const files: BundleEntry['files'] = [];
  const paths = new Set([path]);
  for (const each of paths) {
    const text = await contentOf(fileAt(each));
    if (text === undefined) continue;
    files.push({ path: each, text });
    for (const specifier of isTextInBundle(each) ? relativeImportsOf(each, text) : []) {
      const target = importCandidates(each, specifier).find(fileAt);
      if (target !== undefined) paths.add(target);
    }
  }
  const { manifest } = await vendorBuildOf(fileAt);
  // The configuration is a program, which is not run for one name.
  const webpack = (await contentOf(WEBPACK_NAMES.map(fileAt).find(Boolean))) ?? '';
  const [, library = USUAL_LIBRARY] =
    /\blibrary\s*:\s*(?:\{[^}]*?name\s*:\s*)?['"]([\w$]+)['"]/.exec(webpack) ?? [];
  return {
    path,
    files,
    ranges: { ...manifest?.devDependencies, ...manifest?.dependencies },
    library,
  };
}

const listSchema = z.object({ pageFiles: z.array(z.string()) });

function listedIn({ files }: SharedFiles): string[] {
  try {
    return listSchema.parse(
      JSON.parse(files.find(({ path }) => path === 'settings.json')?.text ?? ''),
    ).pageFiles;
  } catch {
    // Taking the settings says what is wrong with them.
    return [];
  }
}

export async function readPageFiles(
  fileAt: FileAt,
  shared: SharedFiles,
): Promise<NonNullable<SetAssets['pageFiles']>> {
  const read = await Promise.all(
    listedIn(shared)
      .filter(isPageFile)
      .map(async (path) => {
        const text = await contentOf(fileAt(normalizePath(path)));
        return text === undefined ? [] : [{ path, text }];
      }),
  );
  return read.flat();
}
