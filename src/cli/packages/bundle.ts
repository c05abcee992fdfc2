// Bundles installed packages into one script that draws with the frame's React.
import { realpathSync } from 'node:fs';
import { extname, sep } from 'node:path';
import type { BuildOptions, Loader, Message, Plugin } from 'esbuild';
import { z } from 'zod';
import { quote } from '../../prefab/common/quoting';
import { importCandidates, isRelative } from '../../set/evaluate/resolve-import';
import {
  type BundleEntry,
  isTextInBundle,
  MODULES_NAME,
  SHARED_MODULES,
} from '../../set/files/packages';
import {
  checkedSpec,
  PackageError,
  packageOfImport,
  type PackageSpec,
  titlesOf,
} from './package-specs';

export interface Bundled {
  readonly script: string;
  readonly css: string;
}

const SHARED = new Map<string, string>(Object.entries(SHARED_MODULES));
const INLINED = 'png jpg jpeg gif webp avif svg woff woff2 ttf otf eot'.split(' ');

const sharedReact: Plugin = {
  name: 'shared-react',
  setup(build) {
    build.onResolve({ filter: /^react(-dom)?(\/|$)/ }, ({ path }) =>
      SHARED.has(path) ? { path, namespace: 'shared' } : undefined,
    );
    build.onLoad({ filter: /^/, namespace: 'shared' }, ({ path }) => ({
      contents: `module.exports = window.${SHARED.get(path) ?? ''};`,
    }));
  },
};

/** A package could otherwise import any file of the user's, and show it or send it away. */
const onlyFrom = (folder: string): Plugin => ({
  name: 'only-installed',
  setup(build) {
    build.onLoad({ filter: /^/, namespace: 'file' }, ({ path }) =>
      path.startsWith(folder + sep)
        ? undefined
        : { errors: [{ text: 'It imports a file from outside the installed packages' }] },
    );
  },
});

function loaderFor(path: string): Loader {
  if (!isTextInBundle(path)) return 'dataurl';
  return z
    .enum(['jsx', 'ts', 'tsx', 'json', 'css'])
    .catch('jsx')
    .parse(extname(path).slice(1).toLowerCase());
}

const OWN = 'set';

/** The entry's files come with the job, so no file of the set is read from disk. */
const ownFiles = ({ files }: BundleEntry, folder: string): Plugin => ({
  name: 'own-files',
  setup(build) {
    const texts = new Map(files.map(({ path, text }) => [path, text]));
    build.onResolve({ filter: /^/ }, ({ path, importer, namespace, kind }) => {
      const isFirst = importer === '<stdin>';
      const isInCss = kind === 'url-token' || kind === 'import-rule';
      if (!isFirst && namespace !== OWN) return undefined;
      const target = isFirst
        ? path
        : importCandidates(importer, path).find((each) => texts.has(each));
      if (target !== undefined && (isFirst || isInCss || isRelative(path)))
        return { path: target, namespace: OWN };
      return isRelative(path)
        ? { errors: [{ text: `The set has no file for ${quote(path)}` }] }
        : undefined;
    });
    build.onLoad({ filter: /^/, namespace: OWN }, ({ path }) => ({
      contents: Buffer.from(texts.get(path) ?? '', isTextInBundle(path) ? 'utf8' : 'base64'),
      loader: loaderFor(path),
      resolveDir: folder,
    }));
  },
});

const isBuildFailure = (error: unknown): error is { errors: Message[] } =>
  error instanceof Error && 'errors' in error && Array.isArray(error.errors);

function explain({ text, location }: Message, subject: string): string {
  const [, inPackage] = /.*node_modules\/(.*)/.exec(location?.file ?? '') ?? [];
  const file =
    inPackage ?? (location?.file.startsWith(`${OWN}:`) && location.file.slice(OWN.length + 1));
  const place = file && location ? ` (${file}, line ${location.line})` : '';
  return `${inPackage ? packageOfImport(inPackage) : subject} does not bundle: ${text.replace(/\.$/, '')}${place}.`;
}

async function run(
  folder: string,
  contents: string,
  subject: string,
  options: BuildOptions,
): Promise<Bundled> {
  // Loaded on demand: it starts a process of its own.
  const { build } = await import('esbuild');
  try {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: folder },
      absWorkingDir: folder,
      bundle: true,
      format: 'iife',
      platform: 'browser',
      minify: true,
      outfile: 'bundle.js',
      logLevel: 'silent',
      // Otherwise esbuild would use the set's own tsconfig.json, from a folder above.
      tsconfigRaw: {},
      define: { 'process.env.NODE_ENV': '"production"', global: 'window' },
      loader: Object.fromEntries(INLINED.map((ending) => [`.${ending}`, 'dataurl'])),
      ...options,
      plugins: [sharedReact, ...(options.plugins ?? []), onlyFrom(folder)],
      write: false,
    });
    const textOf = (ending: string): string =>
      outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
    return { script: textOf('.js'), css: textOf('.css') };
  } catch (error) {
    const [first] = isBuildFailure(error) ? error.errors : [];
    throw first ? new PackageError(explain(first, subject)) : error;
  }
}

/** Bundles whole modules, since components read more than they list, and together, to share their imports. */
export function bundlePackages(folder: string, specs: readonly PackageSpec[]): Promise<Bundled> {
  const imports = specs.map(
    ({ name }, index) => `import * as m${index} from ${JSON.stringify(name)};`,
  );
  const contents = `${imports.join('\n')}\nexport default [${specs.map((_, index) => `m${index}`).join()}];`;
  return run(realpathSync(folder), contents, titlesOf(specs), { globalName: MODULES_NAME });
}

/** The default export of a set's entry becomes its global, as in the vendor's own set. */
const definingLibrary = ({ path, library }: BundleEntry): string =>
  `import * as all from ${JSON.stringify(path)};
  if (Object.keys(all).length > 0) window[${JSON.stringify(library)}] = 'default' in all ? all['default'] : all;`;

export function bundleEntry(installed: string, entry: BundleEntry): Promise<Bundled> {
  const folder = realpathSync(installed);
  return run(folder, definingLibrary(entry), entry.path, { plugins: [ownFiles(entry, folder)] });
}

/** The packages that an entry imports, in the versions that its set allows. `folder` only has to exist. */
export async function packagesOfEntry(folder: string, entry: BundleEntry): Promise<PackageSpec[]> {
  const unread = entry.files.find(({ failure }) => failure !== undefined);
  if (unread) throw new PackageError(`${unread.path} cannot be read: ${unread.failure ?? ''}`);
  const names = new Set<string>();
  const noting: Plugin = {
    name: 'note-packages',
    setup: (build) =>
      build.onResolve({ filter: /^/ }, ({ path, kind }) => {
        if (kind !== 'url-token' && !path.includes(':')) names.add(packageOfImport(path));
        return { path, external: true };
      }),
  };
  await run(folder, definingLibrary(entry), entry.path, {
    plugins: [ownFiles(entry, folder), noting],
  });
  const ranges = new Map(Object.entries(entry.ranges));
  const unlisted = [...names].filter((name) => !ranges.has(name)).sort();
  if (unlisted.length > 0)
    throw new PackageError(
      `${entry.path} imports ${unlisted.map(quote).join(', ')}, which package.json does not list.`,
    );
  return [...names].sort().map((name) => checkedSpec(name, ranges.get(name) ?? ''));
}
