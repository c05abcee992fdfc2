// Imports that we can follow or never need, and that the vendor's compiler cannot.
import { type FileProblem, lineAt, refusal } from '../../prefab/checks/file-problem';
import { quote } from '../../prefab/common/quoting';
import { importCandidates, isRelative, normalizePath } from '../evaluate/resolve-import';
import type { SourceFile } from '../evaluate/source-types';
import { readText } from '../files/read-file';
import {
  type BuiltSource,
  type ImportStatement,
  importStatementsIn,
  isTypeScript,
} from './built-source';

export const LOCK_FILES = ['package-lock.json', 'yarn.lock', 'bun.lock', 'pnpm-lock.yaml'];

/** The build provides the SDK, and Node provides its own modules. */
const ALWAYS_AVAILABLE = new Set(
  `assert async_hooks buffer child_process cluster console constants crypto dgram diagnostics_channel dns
  domain events fs http http2 https inspector module net os path perf_hooks process punycode
  querystring readline repl stream string_decoder sys timers tls trace_events tty url util v8 vm wasi
  worker_threads zlib @betty-blocks/component-sdk @betty-blocks/cli`.split(/\s+/),
);

/** Why an import is refused, and the specifier that would pass. */
type Fault = readonly [why: string, better?: string];

async function packageFault(source: BuiltSource, specifier: string): Promise<Fault | undefined> {
  const { build, inputs, root } = source;
  const name = /^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? '';
  const listed = { ...build.manifest?.dependencies, ...build.manifest?.devDependencies };
  if (!build.manifest || ALWAYS_AVAILABLE.has(name) || name.startsWith('node:')) return undefined;
  if (Object.hasOwn(listed, name) || Object.hasOwn(listed, `@types/${name}`)) return undefined;
  // The package may be installed as a dependency of another.
  for (const lock of LOCK_FILES.flatMap((each) => inputs.get(root + each) ?? [])) {
    const text = await readText(lock).catch(() => '');
    if (
      [`node_modules/${name}"`, `"${name}": {`, `"${name}@`, `\n${name}@`, ` ${name}@`].some(
        (entry) => text.includes(entry),
      )
    )
      return undefined;
  }
  return ['the set does not install that package. Add it to package.json, or remove the import'];
}

/** The specifier, with its last parts spelled as they are in `path`. */
function spelledAs(specifier: string, wanted: string, path: string): string {
  const [parts, real] = [specifier.split('/'), path.slice(0, wanted.length).split('/')];
  return parts
    .map((part, at) => (/^\.*$/.test(part) ? part : (real.at(at - parts.length) ?? part)))
    .join('/');
}

function pathFault(
  { inputs }: BuiltSource,
  importer: string,
  specifier: string,
): Fault | undefined {
  if (isTypeScript(specifier))
    return ['an import must not end in .ts or .tsx', specifier.replace(/\.tsx?$/, '')];
  const wanted = normalizePath(`${importer}/../${specifier}`);
  const candidates = [
    ...importCandidates(importer, specifier),
    `${wanted}.d.ts`,
    `${wanted}/index.d.ts`,
  ];
  if (candidates.some((path) => inputs.has(path))) return undefined;
  const lowered = candidates.map((path) => path.toLowerCase());
  const alike = [...inputs.keys()].find((path) => lowered.includes(path.toLowerCase()));
  return alike === undefined
    ? ['there is no such file. Remove the import']
    : [
        'on Linux, upper and lower case must be as in the file’s name',
        spelledAs(specifier, wanted, alike),
      ];
}

function isUnchecked({ text }: SourceFile, { start }: ImportStatement): boolean {
  const lineAbove = text.slice(text.lastIndexOf('\n', start - 2) + 1, start);
  return /^\s*\/\/\s*@ts-nocheck\s/m.test(text.slice(0, start)) || lineAbove.includes('@ts-ignore');
}

async function faultOf(
  source: BuiltSource,
  file: SourceFile,
  statement: ImportStatement,
): Promise<Fault | undefined> {
  const { specifier } = statement;
  const target =
    isRelative(specifier) &&
    importCandidates(file.path, specifier).find((path) => source.inputs.has(path));
  if (target && !isTypeScript(target))
    return ['it compiles only TypeScript. Make that file a .ts file that exports its content'];
  if (isUnchecked(file, statement)) return undefined;
  return isRelative(specifier)
    ? pathFault(source, file.path, specifier)
    : packageFault(source, specifier);
}

export async function refusedImports(
  source: BuiltSource,
  file: SourceFile,
): Promise<FileProblem[]> {
  const found: FileProblem[] = [];
  for (const statement of importStatementsIn(file)) {
    const { specifier, at } = statement;
    const [why, better] = (await faultOf(source, file, statement)) ?? [];
    if (why === undefined) continue;
    const advice = better === undefined ? '' : ` Write ${quote(better)}.`;
    found.push(
      refusal(
        file.path,
        lineAt(file.text, at),
        `The vendor’s build cannot import ${quote(specifier)}: ${why}.${advice}`,
        better === undefined
          ? undefined
          : {
              label: `Use ${quote(better)}`,
              edits: [{ start: at, end: at + specifier.length, text: better }],
            },
      ),
    );
  }
  return found;
}
