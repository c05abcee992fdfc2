// The files that can be opened beside the canvas: the set's own, or else ones written from its built code.
import { editAt } from '../../../document/code-edit';
import type { UneditedCode } from '../../../document/edits/code';
import { asText, type JsonObject } from '../../../prefab/common/json';
import { objectsIn } from '../../../prefab/fields';
import { type CodeRole, listOf } from '../../../set/files/code-files';
import type { SetAssets } from '../../../set/files/component-set';
import { withPlainLineEnds } from '../../../set/files/line-ends';
import { baseName } from '../../../set/files/paths';
import { interactionFile } from '../../../set/write/asset-files';
import { componentFile } from '../../../set/write/classic-files';
import { fileNamer } from '../../../set/write/file-names';
import { stemOf } from '../../../set/write/source-paths';
import type { Session } from '../../state/session';

export interface EditableFile extends UneditedCode {
  /** The name of its component or interaction, or else of the file. */
  readonly name: string;
}

/** Keeps the line numbers of the built code, so that a fault points to the right line. */
function componentText(component: JsonObject): string {
  const text = componentFile(component);
  // Do not indent code with a multi-line template literal, whose text that would change.
  return `${text.split('\n').some((line) => line.split('`').length % 2 === 0) ? text : text.replace(/\n(?!\n|.*$)/g, '\n  ')}\n`;
}

function writtenFrom(assets: SetAssets, role: CodeRole): EditableFile[] {
  const own = assets.codeFiles?.filter((file) => file.role === role) ?? [];
  const nameFile = fileNamer(own.map(({ path }) => stemOf(path)));
  return objectsIn(assets[listOf(role)]).flatMap((item) => {
    const name = asText(item.name);
    if (own.some((file) => file.name === name)) return [];
    try {
      const original = role === 'component' ? componentText(item) : interactionFile(item);
      const path =
        role === 'component'
          ? `src/components/${nameFile(name, role)}.js`
          : `src/interactions/${name}.ts`;
      return original === undefined ? [] : [{ path, role, name, standsFor: name, original }];
    } catch {
      // Code that does not parse cannot be written as a file.
      return [];
    }
  });
}

const known = new WeakMap<SetAssets, EditableFile[]>();

function uneditedFilesOf(assets: SetAssets): EditableFile[] {
  const files = known.get(assets) ?? [
    ...(assets.codeFiles ?? []).map(({ path, role, name, text }) => ({
      path,
      role,
      name: name ?? baseName(path),
      original: withPlainLineEnds(text),
    })),
    ...writtenFrom(assets, 'component'),
    ...writtenFrom(assets, 'interaction'),
  ];
  known.set(assets, files);
  return files;
}

/** Components first, by name. */
export function editableFilesOf({ status, doc }: Session): EditableFile[] {
  const { code = [] } = doc.read.set();
  const unedited = uneditedFilesOf(status.readAssets);
  const added = code
    .filter(({ path }) => !unedited.some((file) => file.path === path))
    .map((edit) => ({ ...edit, name: baseName(edit.path) }));
  return [...unedited, ...added]
    .filter(({ path }) => editAt(code, path)?.text !== null)
    .map((file) => ({
      ...file,
      name: status.assets.codeFiles?.find(({ path }) => path === file.path)?.name ?? file.name,
    }))
    .sort((a, b) => a.role.localeCompare(b.role) || a.name.localeCompare(b.name));
}

export const textOfFile = ({ doc }: Session, { path, original }: UneditedCode): string =>
  editAt(doc.read.set().code, path)?.text ?? original ?? '';

/** The line of a file at which its `jsx`, `styles` or `function` starts. */
export function startOfPart(session: Session, file: EditableFile, part: string): number {
  const read = session.assets.codeFiles?.find(({ path }) => path === file.path)?.starts?.[part];
  const lines = textOfFile(session, file).split('\n');
  return (
    read ??
    lines.findIndex((line) =>
      line.replace(/^( {2}|async )/, '').startsWith(part === 'function' ? part : `${part}:`),
    ) + 1
  );
}
