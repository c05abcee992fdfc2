import { constants } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { isPending, withCodeEdits, withEditsProblems } from '../../document/code-edit';
import { entryOf } from '../../document/convert';
import { Doc } from '../../document/doc';
import type { DocRecord } from '../../document/records';
import { StoredSetError } from '../../editor/storage/stored-set';
import { looksLikeWorkspace, parseWorkspace } from '../../editor/storage/workspace-file';
import { listOf } from '../../set/files/code-files';
import { type ComponentSet, ReadError } from '../../set/files/component-set';
import { decodeFile } from '../../set/files/decode-text';
import type { LegacyEncoding } from '../../set/files/encodings';
import { parseJson } from '../../set/files/parse-json';
import { hasExtension } from '../../set/files/paths';
import type { SetSource } from '../../set/files/set-source';

/** Where a workspace file's edits started from. */
export interface StartingPoint {
  readonly source: SetSource;
  /** For each prefab, in order: its hash as that source gave it. A new prefab has none. */
  readonly hashes: readonly (string | undefined)[];
}

export interface Workspace {
  readonly records: readonly DocRecord[];
  readonly kept?: StartingPoint;
  /** The files of components and global interactions that it has edited. */
  readonly editedCode: readonly string[];
}

/** The longest string that Node.js can hold. */
const MAX_BYTES = constants.MAX_STRING_LENGTH;

/** Undefined if the file is not a workspace. Edited code uses its last good text, as in the editor. */
export function readWorkspace(
  path: string,
  encoding?: LegacyEncoding,
): (ComponentSet & { workspace: Workspace }) | undefined {
  if (!hasExtension(path, '.json') || statSync(path).size > MAX_BYTES) return undefined;
  const { text } = decodeFile(path, readFileSync(path), encoding);
  if (!looksLikeWorkspace(text)) return undefined;
  try {
    const { records, assets: readAssets, keptSource } = parseWorkspace(parseJson(path, text));
    const { read } = new Doc(records);
    const { name, children, code } = read.set();
    const assets = withCodeEdits(readAssets, code);
    const kept = keptSource && {
      source: keptSource.source,
      hashes: children.map(
        (id) => keptSource.ties.find(({ prefabId }) => prefabId === id)?.ownHash,
      ),
    };
    return {
      name,
      prefabs: children.map((id) => entryOf(read, id)),
      fileProblems: withEditsProblems(read.set().fileProblems, code),
      assets,
      origins: assets.codeFiles?.map(({ role, path: file, name: partName = '', starts = {} }) => ({
        list: listOf(role),
        file,
        name: partName,
        starts,
      })),
      workspace: {
        records,
        kept,
        editedCode: (code ?? []).filter(isPending).map((edit) => edit.path),
      },
    };
  } catch (error) {
    throw error instanceof StoredSetError ? new ReadError(path, error.message) : error;
  }
}
