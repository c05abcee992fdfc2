// Gives new code the names that it needs in one file, and the imports for them.
import type { ImportDeclaration, ImportSpecifier } from '@babel/types';
import { uniqueName } from '../../../prefab/common/names';
import { quoted } from '../../write/literals';
import { importPath, SDK } from '../../write/modules';
import { namesDeclaredBy } from '../syntax/names';
import { spanOf } from '../../../js/typed-syntax';
import type { ParsedFile } from '../syntax/parsed-file';
import type { Export } from '../trace/tracer';
import { type Edit, expression, insertAt, lineEnd, statement } from './edit';
import { insertItems, type List } from './lists';

/** The path of the file that an import means. */
export type Resolve = (importer: string, specifier: string) => string | undefined;

export const namedIn = ({ specifiers }: ImportDeclaration): ImportSpecifier[] =>
  specifiers.filter((each) => each.type === 'ImportSpecifier');

export function namedListOf(file: ParsedFile, declaration: ImportDeclaration): List {
  const { start } = spanOf(declaration);
  const end = file.text.lastIndexOf('}', spanOf(declaration.source).start);
  return {
    file,
    items: namedIn(declaration),
    inside: { start: file.text.indexOf('{', start) + 1, end },
  };
}

export const specifierFor = (importer: string, path: string): string =>
  path === SDK ? quoted(SDK) : importPath(importer, path.replace(/(\/index)?\.\w+$/, ''));

const rankOf = (specifier: string): number =>
  specifier.startsWith('./') ? 2 : specifier.startsWith('.') ? 1 : 0;

const isBefore = (a: string, b: string): boolean => a.localeCompare(b, 'en') < 0;

export class Imports {
  private readonly declarations: ImportDeclaration[];
  private readonly added: (Export & { readonly local: string })[] = [];

  constructor(
    private readonly file: ParsedFile,
    private readonly resolve: Resolve,
    /** The modules that import this file, directly or not. Importing one would create a cycle. */
    private readonly dependents: ReadonlySet<string> = new Set(),
  ) {
    this.declarations = file.program.body
      .filter((each) => each.type === 'ImportDeclaration')
      .filter(({ importKind }) => importKind !== 'type');
  }

  /** The local name for a value with these exports. Adds an import if needed. */
  readonly nameOf = (exports: readonly Export[]): string => {
    for (const each of exports) {
      const known = this.knownName(each);
      if (known !== undefined) return known;
    }
    const apart = exports.filter(({ path }) => !this.dependents.has(path));
    const chosen = apart.find(({ path }) => this.declarationFor(path)) ?? apart[0] ?? exports[0];
    if (!chosen) throw new RangeError('A symbol has no name');
    const local = this.freeName(chosen);
    this.added.push({ ...chosen, local });
    return local;
  };

  edits(): Edit[] {
    const { file } = this;
    const paths = [...new Set(this.added.map(({ path }) => path))];
    return paths
      .sort(
        (a, b) =>
          rankOf(specifierFor(file.path, a).slice(1)) - rankOf(specifierFor(file.path, b).slice(1)),
      )
      .flatMap((path, place) => {
        const names = this.added
          .filter((each) => each.path === path)
          .map(({ name, local }) => (name === local ? name : `${name} as ${local}`))
          .sort((a, b) => a.localeCompare(b, 'en'));
        const declaration = this.declarationFor(path);
        if (declaration) return this.extend(declaration, names);
        const code = statement(
          `import { ${names.join(', ')} } from ${specifierFor(file.path, path)};`,
        );
        // Packages come first, then `../` imports, then `./` imports.
        const rank = rankOf(specifierFor(file.path, path).slice(1));
        const all = file.program.body.filter((each) => each.type === 'ImportDeclaration');
        const last = all.findLast(({ source }) => rankOf(source.value) <= rank) ?? all.at(-1);
        if (last) return [insertAt(file, lineEnd(file.text, spanOf(last).end), '\n', code)];
        // Insert below file-wide directives such as `@ts-nocheck`.
        const head = /^(\/\/ *@ts-.*\n|\/\* *eslint.*\*\/\n)*/.exec(file.text)?.[0] ?? '';
        return [insertAt(file, head.length, code, place === paths.length - 1 ? '\n\n' : '\n')];
      });
  }

  private extend(declaration: ImportDeclaration, names: readonly string[]): Edit[] {
    const known = namedIn(declaration).map(({ local }) => local.name);
    const isSorted = known.every(
      (name, index) => index === 0 || isBefore(known[index - 1] ?? '', name),
    );
    const placeOf = (name: string): number =>
      isSorted ? known.filter((other) => isBefore(other, name)).length : known.length;
    return [...new Set(names.map(placeOf))].flatMap((place) =>
      insertItems(
        namedListOf(this.file, declaration),
        place,
        names.filter((name) => placeOf(name) === place).map((name) => ({ code: expression(name) })),
      ),
    );
  }

  private sourceOf({ source: { value } }: ImportDeclaration): string | undefined {
    return value === SDK ? SDK : this.resolve(this.file.path, value);
  }

  private declarationFor(path: string): ImportDeclaration | undefined {
    return this.declarations.find(
      (each) => this.sourceOf(each) === path && namedIn(each).length > 0,
    );
  }

  private knownName({ path, name }: Export): string | undefined {
    if (path === this.file.path) return name;
    for (const declaration of this.declarations.filter((each) => this.sourceOf(each) === path)) {
      for (const each of declaration.specifiers) {
        if (each.type === 'ImportNamespaceSpecifier') return `${each.local.name}.${name}`;
        const imported =
          each.type === 'ImportSpecifier' && each.importKind !== 'type' && each.imported;
        if (imported && imported.type === 'Identifier' && imported.name === name)
          return each.local.name;
      }
    }
    return this.added.find((each) => each.path === path && each.name === name)?.local;
  }

  /** A vague name such as `options` is prefixed with its folder's name, as in `textInputOptions`. */
  private freeName({ path, name }: Export): string {
    const taken = [...namesDeclaredBy(this.file.program), ...this.added.map(({ local }) => local)];
    const isVague = path !== SDK && /^(options|categories|styles)$/.test(name);
    if (!isVague && !taken.includes(name)) return name;
    const owner = path
      .split(/[/.]/)
      .slice(0, -1)
      .findLast((part) => /^[a-z]\w*$/i.test(part) && !/^(index|options)$/.test(part));
    const prefix = path === SDK ? 'make' : (owner ?? 'the');
    const capital = name.charAt(0).toUpperCase() + name.slice(1);
    return uniqueName(prefix.charAt(0).toLowerCase() + prefix.slice(1) + capital, taken);
  }
}
