import { readFileSync, statSync } from 'node:fs';
import { isPending } from '../../document/code-edit';
import { entryOf } from '../../document/convert';
import { Doc } from '../../document/doc';
import { StoredSetError } from '../../editor/storage/stored-set';
import { looksLikeWorkspace, parseWorkspace } from '../../editor/storage/workspace-file';
import { type ComponentSet, ReadError } from '../../set/files/component-set';
import { decodeText } from '../../set/files/decode-text';
import type { LegacyEncoding } from '../../set/files/encodings';
import { parseJson } from '../../set/files/parse-json';
import { hasExtension } from '../../set/files/paths';
import type { SetSource } from '../../set/files/set-source';
import { openPath } from './open-path';

/** Where a workspace file's edits started from. */
export interface Base {
  readonly source: SetSource;
  /** For each prefab, in order: its hash as that source gave it. A new prefab has none. */
  readonly hashes: readonly (string | undefined)[];
}

export interface Changes extends ComponentSet {
  readonly base?: Base;
  /** The files of components and global interactions that a workspace has edited. */
  readonly editedCode?: readonly string[];
}

function readWorkspace(path: string, text: string): Changes {
  try {
    const { records, assets, keptSource } = parseWorkspace(parseJson(path, text));
    const { read } = new Doc(records);
    const { name, children, code = [] } = read.set();
    const prefabs = children.map((id) => entryOf(read, id));
    const base = keptSource && {
      source: keptSource.source,
      hashes: children.map(
        (id) => keptSource.ties.find(({ prefabId }) => prefabId === id)?.ownHash,
      ),
    };
    return {
      name,
      prefabs,
      fileProblems: [],
      assets,
      base,
      editedCode: code.filter(isPending).map(({ path: file }) => file),
    };
  } catch (error) {
    throw error instanceof StoredSetError ? new ReadError(path, error.message) : error;
  }
}

/** Whatever `openPath` opens, or a workspace file. */
export async function openChanges(path: string, encoding?: LegacyEncoding): Promise<Changes> {
  const isJson = hasExtension(path, '.json') && statSync(path, { throwIfNoEntry: false })?.isFile();
  const text = isJson ? decodeText(path, readFileSync(path)) : '';
  return looksLikeWorkspace(text) ? readWorkspace(path, text) : openPath(path, true, encoding);
}
