// A file's formatting style: detected from its text, or else taken from the set's Prettier settings.
import type { Options } from 'prettier';
import { z } from 'zod';
import { isPrettierSettings, rootOf, type SetSource } from '../../files/set-source';

export interface Style extends Options {
  readonly tabWidth: number;
  readonly useTabs: boolean;
}

const flag = z.stringbool().optional().catch(undefined);
const width = z.coerce.number().int().min(1).max(1000).optional().catch(undefined);
const settingsSchema = z.object({
  printWidth: width,
  tabWidth: width,
  useTabs: flag,
  semi: flag,
  singleQuote: flag,
  jsxSingleQuote: flag,
  bracketSpacing: flag,
  bracketSameLine: flag,
  trailingComma: z.enum(['all', 'es5', 'none']).optional().catch(undefined),
  arrowParens: z.enum(['always', 'avoid']).optional().catch(undefined),
});

export type Settings = z.infer<typeof settingsSchema>;

/** Reads settings by pattern, without running the file. That works for JSON, YAML, TOML and JavaScript. */
export function settingsIn(text: string): Settings {
  const [general = ''] = text.split(/\boverrides\b/);
  const pairs = general.replace(/^\s*(\/\/|#).*/gm, '').matchAll(/(\w+)['"]?\s*[:=]\s*['"]?(\w+)/g);
  return settingsSchema.parse(
    Object.fromEntries(Array.from(pairs, ([, key, value]) => [key, value])),
  );
}

/** Enough of a long file to tell its conventions. */
const SAMPLE_LENGTH = 20_000;

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Whether `pattern` is more common than `other`. Undefined for a tie. */
function prefers(text: string, pattern: RegExp, other: RegExp): boolean | undefined {
  const lead = countOf(text, pattern) - countOf(text, other);
  return lead === 0 ? undefined : lead > 0;
}

/** The most common indentation step after an opening bracket. */
function shownIndent(text: string): string | undefined {
  const steps = Array.from(
    text.slice(0, SAMPLE_LENGTH).matchAll(/^([ \t]*)\S.*[{[(]\n(?=\1([ \t]+)[^\s*])/gm),
    ([, , step]) => step,
  );
  const count = (step: string | undefined): number =>
    steps.filter((other) => other === step).length;
  return [...new Set(steps)].sort((a, b) => count(b) - count(a))[0];
}

export const indentUnitOf = (text: string): string => shownIndent(text) ?? '  ';

export function styleOf(content: string, settings: Settings): Style {
  const text = content.slice(0, SAMPLE_LENGTH);
  const indent = shownIndent(text);
  const endsInComma = prefers(text, /,\n\s*[}\]]/g, /['"\w}\]]\n\s*[}\]]/g);
  const hasSpaces = prefers(text, /(import|:) \{ \w/g, /(import|:) \{\w/g);
  return {
    ...Object.fromEntries(
      Object.entries<unknown>(settings).filter(([, value]) => value !== undefined),
    ),
    singleQuote:
      prefers(text, /(from|[:,(]) ?'/g, /(from|[:,(]) ?"/g) ?? settings.singleQuote ?? true,
    semi:
      prefers(text, /^(import .*['"]|[\])}]+);$/gm, /^(import .*['"]|[\])}]*\))$/gm) ??
      settings.semi ??
      true,
    bracketSpacing: hasSpaces ?? settings.bracketSpacing ?? true,
    trailingComma: settings.trailingComma ?? (endsInComma === false ? 'none' : 'all'),
    useTabs: indent?.startsWith('\t') ?? settings.useTabs ?? false,
    tabWidth: indent?.startsWith(' ') ? indent.length : (settings.tabWidth ?? 2),
  };
}

export function settingsOf(source: SetSource): Settings {
  const root = rootOf(source);
  const inRoot = source.files.filter(
    ({ path }) => path.startsWith(root) && !path.includes('/', root.length),
  );
  const manifest = inRoot.find(({ path }) => path === `${root}package.json`)?.text ?? '';
  return settingsIn(
    inRoot.find(({ path }) => isPrettierSettings(path))?.text ??
      /"prettier"\s*:\s*(\{[^}]*\})/.exec(manifest)?.[1] ??
      '',
  );
}
