// From a patch to the text of the files that it changes.
import { type Encoding, escapedFor } from '../files/encodings';
import type { Revision } from './revision';
import { type ParsedFile, parseFile } from './syntax/parsed-file';
import { type Edit, type Patch, textOfPiece } from './text/edit';
import { formatFile } from './text/format';
import { Imports } from './text/imports';
import { Layout } from './text/layout';
import { type Settings, type Style, styleOf } from './text/style';
import { resolveSymbols } from './text/symbols';
import { possiblyUnusedNames, removeUnused } from './text/unused';
import { isClassic } from './trace/tracer';

/** The formatting details that the decoded text of the files does not show. */
export interface Formatting {
  readonly settings: Settings;
  readonly encodings: ReadonlyMap<string, Encoding>;
}

/** A module from its body, with the imports that the body's marks ask for. */
export function moduleText(revision: Revision, path: string, body: string): string {
  const imports = new Imports(parseFile({ path, text: '' }), revision.resolve);
  const code = resolveSymbols(body, imports.nameOf);
  const head = imports.edits().flatMap(({ pieces }) => pieces);
  return head.map(textOfPiece).join('') + code;
}

/** The number of characters sampled from each prefab's file to detect the set's style. */
const SAMPLE_LENGTH = 600;

/** A new file follows most of the prefabs of its kind. */
function styleForNew({ entries, files }: Revision, path: string, settings: Settings): Style {
  const alike = entries.filter((entry) => isClassic(entry.path) === isClassic(path));
  return styleOf(
    alike.map((entry) => files.get(entry.path)?.text.slice(0, SAMPLE_LENGTH)).join('\n'),
    settings,
  );
}

async function edited(
  revision: Revision,
  file: ParsedFile,
  edits: readonly Edit[],
  style: Style,
): Promise<string> {
  const imports = new Imports(file, revision.resolve, revision.dependentsOf([file.path]));
  const named = edits.map((edit) => ({
    ...edit,
    pieces: edit.pieces.map((piece) =>
      typeof piece === 'string'
        ? piece
        : { ...piece, code: resolveSymbols(piece.code, imports.nameOf) },
    ),
  }));
  let [before, cuts]: [ParsedFile, readonly Edit[]] = [file, edits];
  let text = await new Layout(file, style).apply([...imports.edits(), ...named]);
  // Removing a constant can leave the imports that it used unused, so repeat.
  const atRisk: string[] = [];
  while (cuts.length > 0 && atRisk.push(...possiblyUnusedNames(before, cuts)) > 0) {
    before = parseFile({ path: file.path, text });
    cuts = removeUnused(before, atRisk);
    text = await new Layout(before, style).apply(cuts);
  }
  return text;
}

/** Throws if the patch makes no valid code. */
export async function render(
  revision: Revision,
  patch: Patch,
  { settings, encodings }: Formatting,
): Promise<Map<string, string | null>> {
  const texts = new Map<string, string | null>();
  for (const [path, body] of patch.files ?? []) {
    const style = styleForNew(revision, path, settings);
    texts.set(path, body && (await formatFile(moduleText(revision, path, body), path, style)));
  }
  for (const file of new Set(patch.edits.map((edit) => edit.file))) {
    const edits = patch.edits.filter((edit) => edit.file === file);
    const text = await edited(revision, file, edits, styleOf(file.text, settings));
    const encoding = encodings.get(file.path);
    texts.set(file.path, encoding ? escapedFor(encoding, text) : text);
  }
  return texts;
}
