import { readFileSync, statSync } from 'node:fs';
import { type ComponentSet, ReadError } from '../component-set/component-set';
import { decodeText } from '../component-set/decode-text';
import { parseJson } from '../component-set/parse-json';
import { hasExtension } from '../component-set/paths';
import { entryOf } from '../document/convert';
import { Doc } from '../document/doc';
import { StoredSetError } from '../storage/stored-set';
import { looksLikeWorkspace, parseWorkspace } from '../storage/workspace-file';
import { openPath } from './open-path';

function readWorkspace(path: string, text: string): ComponentSet {
  try {
    const { records, assets } = parseWorkspace(parseJson(path, text));
    const { read } = new Doc(records);
    const { name, children } = read.set();
    return { name, prefabs: children.map((id) => entryOf(read, id)), fileProblems: [], assets };
  } catch (error) {
    throw error instanceof StoredSetError ? new ReadError(path, error.message) : error;
  }
}

/** Whatever `openPath` opens, or a workspace file. */
export async function openChanges(path: string): Promise<ComponentSet> {
  const isJson = hasExtension(path, '.json') && statSync(path, { throwIfNoEntry: false })?.isFile();
  const text = isJson ? decodeText(path, readFileSync(path)) : '';
  return looksLikeWorkspace(text) ? readWorkspace(path, text) : openPath(path, true);
}
