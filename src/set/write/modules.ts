// Code names its symbols by marks. Once all of it is there, the marks become imports, and what
// several places repeat becomes a shared constant.
import { uniqueName } from '../../prefab/common/names';
import { quoted } from './literals';

export const SDK = '@betty-blocks/component-sdk';

// No literal can hold this character unescaped.
const MARK = '\0';
const MARKS = new RegExp(`${MARK}(\\w+)${MARK}`, 'g');

const mark = (name: string): string => `${MARK}${name}${MARK}`;

interface Declaration {
  readonly name: string;
  /** A path from the set's root, without its extension. */
  readonly modulePath: string;
  readonly code: string;
  readonly type?: string;
  readonly comment?: string;
  /** Whether it is declared even when only one place uses it. */
  readonly isKept: boolean;
}

/** A name from the SDK, which will be imported. */
export const sdk = (name: string): string => mark(name);

/** Shorter code is clearer where it is used than under a name. */
const MIN_SHARED_LENGTH = 160;

function relativePath(from: string, to: string): string {
  const [origin, target] = [from.split('/').slice(0, -1), to.split('/')];
  while (origin.length > 0 && target.length > 1 && origin[0] === target[0])
    [origin, target].forEach((parts) => parts.shift());
  return (origin.length === 0 ? './' : '../'.repeat(origin.length)) + target.join('/');
}

export class Modules {
  private readonly declarations = new Map<string, Declaration>();
  private readonly idsByKey = new Map<string, string>();

  /** Returns the mark of the declaration with this key, making it the first time. */
  declare(key: string, make: () => Declaration): string {
    const known = this.idsByKey.get(key);
    if (known) return mark(known);
    // Call `make` first, so that the declarations that it uses come before this one.
    const declaration = make();
    const id = String(this.declarations.size);
    this.idsByKey.set(key, id);
    this.declarations.set(id, declaration);
    return mark(id);
  }

  /** The finished text of the given files, and of the modules that they need, by path. */
  finish(files: ReadonlyMap<string, string>): Map<string, string> {
    const uses = new Map<string, number>();
    const count = (code: string): void => {
      for (const [, id = ''] of code.matchAll(MARKS)) {
        uses.set(id, (uses.get(id) ?? 0) + 1);
        if (uses.get(id) === 1) count(this.declarations.get(id)?.code ?? '');
      }
    };
    files.forEach(count);

    const inlined = new Map<string, string>();
    const names = new Map<string, string>();
    const expand = (code: string): string =>
      code.replace(MARKS, (whole, id: string) => inlined.get(id) ?? whole);
    const bodies = new Map<string, string[]>();
    for (const [id, { name, modulePath, code, type, comment, isKept }] of this.declarations) {
      const body = expand(code);
      if (!uses.has(id)) continue;
      if (!isKept && (uses.get(id) === 1 || body.length < MIN_SHARED_LENGTH)) {
        inlined.set(id, body);
        continue;
      }
      names.set(id, uniqueName(name, names.values()));
      const statement = `${comment ? `/** ${comment} */\n` : ''}export const ${mark(id)}${type ? `: ${type}` : ''} = ${body};`;
      bodies.set(`${modulePath}.ts`, [...(bodies.get(`${modulePath}.ts`) ?? []), statement]);
    }
    const all = [
      ...files,
      ...Array.from(bodies, ([path, statements]) => [path, statements.join('\n\n')] as const),
    ];
    return new Map(all.map(([path, code]) => [path, this.withImports(path, expand(code), names)]));
  }

  private withImports(path: string, code: string, names: ReadonlyMap<string, string>): string {
    const imports = new Map([[SDK, new Set<string>()]]);
    const body = code.replace(MARKS, (_, id: string) => {
      const modulePath = this.declarations.get(id)?.modulePath;
      const name = names.get(id) ?? id;
      const from = modulePath === undefined ? SDK : relativePath(path, modulePath);
      if (`${modulePath ?? ''}.ts` !== path)
        imports.set(from, (imports.get(from) ?? new Set<string>()).add(name));
      return name;
    });
    const lines = [...imports]
      .filter(([, symbols]) => symbols.size > 0)
      .map(
        ([from, symbols]) =>
          `import { ${[...symbols].sort((a, b) => a.localeCompare(b, 'en')).join(', ')} } from ${quoted(from)};`,
      );
    return `${lines.join('\n')}\n${body.startsWith('import') ? '' : '\n'}${body}`;
  }
}

export const importPath = (from: string, to: string): string => quoted(relativePath(from, to));
