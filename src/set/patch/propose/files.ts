// Patches for prefabs that are added, deleted or made a partial, and so gain or lose a file.
import type { ExportNamedDeclaration, ImportDeclaration } from '@babel/types';
import { asObject, entriesOf, without } from '../../../prefab/common/json';
import { uniqueName } from '../../../prefab/common/names';
import type { PrefabEntry } from '../../../prefab/fields';
import { viewPrefab } from '../../../prefab/views';
import { isRelative } from '../../evaluate/resolve-import';
import { rootsOf } from '../../vendor-build/built-source';
import { importsFromOutside } from '../../vendor-build/skipped-files';
import { classicPrefabFile } from '../../write/classic-files';
import { keyCode, listCode, quoted } from '../../write/literals';
import { sdk } from '../../write/modules';
import { WIRING } from '../../write/sdk-types';
import { blockCode } from '../print/values';
import type { Revision } from '../revision';
import { constantIn, namesDeclaredBy } from '../syntax/names';
import { spanOf } from '../../../js/typed-syntax';
import { parseFile, type Site, textOf } from '../syntax/parsed-file';
import { insertAt, type Patch, replace, replaceSpan, statement } from '../text/edit';
import { specifierFor } from '../text/imports';
import { declareAbove, removeStatement } from '../text/statements';
import { isClassic } from '../trace/tracer';
import { popupModule, popupSourceOf } from './popup';
import type { Context } from './subject';

/** `nodes` is the code of the structure, if the printer should not write it. */
export function newFile(
  { revision, printer, path }: Context,
  entry: PrefabEntry,
  nodes?: readonly string[],
): Patch {
  const { values } = printer;
  if (values.isClassic) return { edits: [], files: new Map([[path, classicPrefabFile(entry)]]) };
  const fields = asObject(entry.prefab);
  const keys = entriesOf(without(fields, 'name', 'structure', 'beforeCreate')).map(([key]) => key);
  const lists = keys.flatMap((key) => {
    const [typeName] = WIRING.get(key) ?? [];
    return typeName ? [`const ${key}: ${sdk(typeName)}[] = ${values.at(fields, [key])};`] : [];
  });
  const attributes = keys.map((key) =>
    WIRING.has(key) ? key : `${keyCode(key)}: ${values.at(fields, [key])}`,
  );
  const source = popupSourceOf(entry);
  const { files = [], name = 'undefined' } =
    source === undefined ? {} : popupModule(revision, path, source);
  const structure = listCode(
    nodes ?? viewPrefab(fields).structure.map((node) => printer.code(asObject(node))),
  );
  const body = [
    ...lists,
    `const attributes = ${blockCode(attributes)};`,
    `export default ${sdk('prefab')}(${quoted(viewPrefab(fields).name)}, attributes, ${name}, ${structure});`,
  ];
  return { edits: [], files: new Map([...files, [path, body.join('\n\n')]]) };
}

/** The statements by which other files import or re-export what a file exports. */
function importsOf(
  revision: Revision,
  path: string,
): Site<ImportDeclaration | ExportNamedDeclaration>[] {
  return [...new Set(revision.importersOf(path))].flatMap((importer) => {
    const file = parseFile(revision.files.get(importer) ?? { path, text: '' });
    return file.program.body
      .filter((node) => node.type === 'ImportDeclaration' || node.type === 'ExportNamedDeclaration')
      .filter(({ source }) => source && revision.resolve(importer, source.value) === path)
      .map((node) => ({ file, node }));
  });
}

/** Deletes a file and its re-exports in index files. With `successor`, imports are pointed there instead. */
export function deletedFile(revision: Revision, path: string, successor?: string): Patch {
  const edits = importsOf(revision, path).flatMap(({ file, node }) => {
    if (successor !== undefined && node.source)
      return replace({ file, node: node.source }, specifierFor(file.path, successor));
    return node.type === 'ExportNamedDeclaration' ? removeStatement(file, node) : [];
  });
  return { edits, files: new Map([[path, null]]) };
}

/** The text of a prefab's file for another path, with its relative imports adjusted. */
export function movedFile(revision: Revision, from: string, to: string): string {
  const file = parseFile(revision.files.get(from) ?? { path: from, text: '' });
  let { text } = file;
  for (const node of file.program.body.toReversed()) {
    const source =
      'source' in node && node.source && isRelative(node.source.value) ? node.source : undefined;
    const target = source && revision.resolve(from, source.value);
    if (!source || target === undefined) continue;
    const { start, end } = spanOf(source);
    text = text.slice(0, start + 1) + specifierFor(to, target).slice(1, -1) + text.slice(end - 1);
  }
  return text;
}

/** Exports a prefab's current version by name, and makes the files that import the prefab use that. */
export function keepVersionForImporters(revision: Revision, path: string, isToGo: boolean): Patch {
  const file = parseFile(revision.files.get(path) ?? { path, text: '' });
  const own = file.program.body.find((each) => each.type === 'ExportDefaultDeclaration');
  if (!own) return { edits: [] };
  const name = uniqueName('original', namesDeclaredBy(file.program));
  const site = { file, node: own.declaration };
  const value = (site.node.type === 'Identifier' && constantIn(file, site.node.name)) || site;
  const redirected = importsOf(revision, path).flatMap(({ file: other, node }) =>
    node.specifiers.flatMap((each) => {
      if (each.type === 'ExportSpecifier' && each.local.name === 'default')
        return replaceSpan(other, spanOf(each.local), name);
      return each.type === 'ImportDefaultSpecifier'
        ? replaceSpan(other, spanOf(each), `{ ${name} as ${each.local.name} }`)
        : [];
    }),
  );
  return {
    edits: [
      ...(isToGo
        ? replaceSpan(
            file,
            { start: spanOf(own).start, end: spanOf(site.node).start },
            `export const ${name} = `,
          )
        : declareAbove({ file, node: own }, `export const ${name} = ${textOf(value)};`)),
      ...redirected,
    ],
  };
}

/**
 * Version 26 of the build skips all TypeScript prefabs, or all such partials, unless one of them imports a
 * module from outside `prefabs/`. This adds such an import if a save would leave none.
 */
export function anchorFor(base: Revision, revision: Revision, path: string): Patch | undefined {
  const { role = 'prefab' } = revision.entries.find((entry) => entry.path === path) ?? {};
  const isSkipped = ({ entries, files, folder }: Revision): boolean => {
    const roots = rootsOf(entries, role);
    return roots.length > 0 && !importsFromOutside(roots, files, `${folder}prefabs/`);
  };
  const file = revision.files.get(path);
  if (!file || isClassic(path) || !isSkipped(revision) || isSkipped(base)) return undefined;
  const anchor = `${revision.folder}prefab-parts/anchor.ts`;
  const note = '// The build skips these files unless one imports from outside src/prefabs.\n';
  const parsed = parseFile(file);
  const [first] = parsed.program.body;
  return {
    edits: [
      insertAt(
        parsed,
        first ? spanOf(first).start : 0,
        note,
        statement(`import ${specifierFor(path, anchor)};`),
        '\n',
      ),
    ],
    files: new Map([[anchor, 'export {};']]),
  };
}
