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
import { parseJson } from '../files/parse-json';
import { hasExtension } from '../files/paths';
import { readBytes, readText } from '../files/read-file';
import { SETTINGS_PATH } from '../files/shared-files';
import { vendorBuildOf } from '../vendor-build/build-version';

/** Finds a file by its path from the set's root. */
export type FileAt = (path: string) => InputFile | undefined;

const ENTRY_NAMES = ['index.js', 'index.jsx', 'index.ts', 'index.tsx'];
const WEBPACK_NAMES = ['webpack.config.js', 'webpack.config.cjs', 'webpack.config.mjs'];
const USUAL_LIBRARY = 'MaterialUI';

async function contentOf(file: InputFile): Promise<{ text: string; failure?: string }> {
  try {
    if (isTextInBundle(file.path)) return { text: await readText(file) };
    return {
      text: btoa(Array.from(await readBytes(file), (byte) => String.fromCharCode(byte)).join('')),
    };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { text: '', failure: error.reason };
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
    const file = fileAt(each);
    if (!file) continue;
    const content = await contentOf(file);
    files.push({ path: each, ...content });
    for (const specifier of isTextInBundle(each) ? relativeImportsOf(each, content.text) : []) {
      const target = importCandidates(each, specifier).find(fileAt);
      if (target !== undefined) paths.add(target);
    }
  }
  const { manifest } = await vendorBuildOf(fileAt);
  // The configuration is a program, so find the library's name by pattern instead of running it.
  const config = WEBPACK_NAMES.map(fileAt).find(Boolean);
  const webpack = config ? (await contentOf(config)).text : '';
  const [, library = USUAL_LIBRARY] =
    /\blibrary\s*:\s*(?:\{[^}]*?name\s*:\s*)?['"]([\w$]+)['"]/.exec(webpack) ?? [];
  return {
    path,
    files,
    ranges: { ...manifest?.devDependencies, ...manifest?.dependencies },
    library,
  };
}

const listSchema = z.object({ pageFiles: z.array(z.string()).default([]) });

function listedIn({ files }: SharedFiles): string[] {
  try {
    return listSchema.parse(
      parseJson(SETTINGS_PATH, files.find(({ path }) => path === SETTINGS_PATH)?.text ?? '{}'),
    ).pageFiles;
  } catch {
    // Errors in the settings are reported when the settings are loaded.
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
        const file = fileAt(normalizePath(path));
        return file ? [{ path, ...(await contentOf(file)) }] : [];
      }),
  );
  return read.flat();
}
