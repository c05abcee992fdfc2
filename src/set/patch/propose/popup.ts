// A pop-up's code, replaced where it is defined, or given a file of its own.
import type { Node } from '@babel/types';
import { popupCodeOf } from '../../../prefab/changes/same-popup';
import { uniqueName } from '../../../prefab/common/names';
import type { PrefabEntry } from '../../../prefab/fields';
import { popupFile } from '../../write/sdk-prefabs';
import { stemOf } from '../../write/source-paths';
import { popupAsJsx } from '../../write/to-jsx';
import type { Revision } from '../revision';
import { namesDeclaredBy, namesUsedIn } from '../syntax/names';
import { spanOf, walk } from '../../../js/typed-syntax';
import { contains, isFunction, parseFile, type Site, textOf } from '../syntax/parsed-file';
import { type Edit, indentAt, type Patch, property, reindent } from '../text/edit';
import { endOf, insertIn, removeFrom, replaceValue } from '../text/lists';
import { removeStatement } from '../text/statements';
import { symbol } from '../text/symbols';
import { valueIn } from '../trace/provenance';
import { fieldOf } from '../trace/recorder';
import type { Subject } from './subject';

/** A pop-up's code with JSX, as its author would write it. Undefined if it is not one function. */
export function popupSourceOf(entry: PrefabEntry): string | undefined {
  const jsx = popupAsJsx(popupCodeOf(entry));
  return jsx && (entry.popupSource?.trim().replace(/;$/, '') ?? jsx);
}

/** A new module for a pop-up, which is not type-checked, and the mark that imports it. */
export function popupModule(
  revision: Revision,
  prefabPath: string,
  source: string,
): { files: Map<string, string>; name: string } {
  const folder = `${revision.folder}prefabs/popups/`;
  const taken = [...revision.files.keys()].filter((path) => path.startsWith(folder)).map(stemOf);
  const path = `${folder}${uniqueName(stemOf(prefabPath), taken)}.tsx`;
  return {
    files: new Map([[path, popupFile(source)]]),
    name: symbol([{ path, name: 'beforeCreate' }]),
  };
}

/** Compiling keeps line numbers, so the compiled text shows on which lines the function is. */
export function popupSitesOf({ loader, files }: Revision, path: string, compiled: string): Site[] {
  const own = files.get(path);
  const modules = own ? [loader.load(own), ...loader.finished] : [];
  return [...new Set(modules)].flatMap(({ file: source, code = '' }) => {
    const offset = code.indexOf(compiled);
    if (offset < 0) return [];
    const first = code.slice(0, offset).split('\n').length;
    const last = first + compiled.split('\n').length - 1;
    const file = parseFile(source);
    const found: Node[] = [];
    walk(file.program, (node) => {
      if (isFunction(node) && node.loc?.start.line === first && node.loc.end.line === last)
        found.push(node);
    });
    return found.map((node) => ({ file, node }));
  });
}

const linesOf = (code: string): string[] => code.split('\n').map((line) => line.trim());

/** Whether `source` keeps most lines of `old`. Unrelated code might fail the file's type check. */
function isEditOf(old: string, source: string): boolean {
  const [known, lines] = [new Set(linesOf(old)), linesOf(source)];
  return (
    lines.length === known.size ||
    lines.filter((line) => known.has(line)).length * 2 >= Math.min(lines.length, known.size)
  );
}

/** Removes the statement that declares the old function, if only this prefab uses it. */
function withoutDefinition(old: Site | undefined, use: Site | undefined): Edit[] {
  if (!old || use?.file !== old.file || use.node.type !== 'Identifier') return [];
  const { name } = use.node;
  const declaration = old.file.program.body.find((each) =>
    contains(spanOf(each), spanOf(old.node)),
  );
  const isAlone =
    declaration?.type === 'FunctionDeclaration' ||
    (declaration?.type === 'VariableDeclaration' && declaration.declarations.length === 1);
  return isAlone && namesUsedIn(old.file).filter((each) => each.name === name).length === 1
    ? removeStatement(old.file, declaration)
    : [];
}

function* classicPatches(prefab: Subject, source: string | undefined): Generator<Patch> {
  const { trace, traced } = prefab;
  const slot = trace.slotsOf(traced, 'beforeCreate').at(-1);
  const site = valueIn(slot);
  const structure = trace.slotsOf(traced, 'structure')[0];
  if (slot && source === undefined) yield { edits: removeFrom(slot) };
  else if (site && source !== undefined) {
    const span = spanOf(site.node);
    // The code was dedented when read, unless that would have changed a template literal.
    const margin =
      textOf(site) === fieldOf(traced, 'beforeCreate') && textOf(site).includes('\n')
        ? ''
        : indentAt(site.file.text, span.start);
    yield { edits: [{ file: site.file, ...span, pieces: [reindent(source, '', margin)] }] };
  } else if (structure && source !== undefined)
    yield {
      edits: insertIn(
        structure.list.node.type === 'ObjectExpression' ? structure : endOf(structure.list),
        { code: property(`beforeCreate: ${source}`) },
      ),
    };
}

export function* popupPatches(
  prefab: Subject,
  old: PrefabEntry,
  wanted: PrefabEntry,
): Generator<Patch> {
  const { revision, path, printer } = prefab.context;
  const isRemoved = popupCodeOf(wanted) === '';
  const source = printer.values.isClassic ? popupAsJsx(popupCodeOf(wanted)) : popupSourceOf(wanted);
  if (source === undefined && !isRemoved) return;
  if (printer.values.isClassic) {
    yield* classicPatches(prefab, source);
    return;
  }

  const sites = popupCodeOf(old) === '' ? [] : popupSitesOf(revision, path, popupCodeOf(old));
  for (const site of source === undefined ? [] : sites) {
    const { file } = site;
    const isUnchecked = /^\/\/ @ts-nocheck\s/.test(file.text);
    const hasReact = namesDeclaredBy(file.program).has('React') || !/<[A-Za-z>]/.test(source ?? '');
    if (source !== undefined && (isUnchecked || (hasReact && isEditOf(textOf(site), source))))
      yield {
        edits: [
          {
            file,
            ...spanOf(site.node),
            pieces: [
              isEditOf(textOf(site), source) ? source : { code: source, kind: 'expression' },
            ],
          },
        ],
      };
  }
  const slot = prefab.trace.slotsOf(prefab.traced, 'beforeCreate').at(-1);
  const use = valueIn(slot);
  if (!slot || !use) return;
  const { files, name = 'undefined' } =
    source === undefined ? {} : popupModule(revision, path, source);
  const replaced: Edit[] = isFunction(use.node)
    ? [{ file: use.file, ...spanOf(use.node), pieces: [{ code: name, kind: 'expression' }] }]
    : replaceValue(slot, name);
  yield { files, edits: [...withoutDefinition(sites[0], use), ...replaced] };
}
