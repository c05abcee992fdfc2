// The writes that would bring the folder in line with the editor, to be shown before they are made.
import { isError } from '../../prefab/checks/problem';
import { prefabName } from '../../prefab/fields';
import { partsFolderOf, prefabPather } from '../../source-writer/source-paths';
import { sourceWriter } from '../export/source-writer';
import type { Session } from '../session/session';
import { currentEntry, hashOfEntry } from './current-entries';
import type { FolderSync, Saving, Unsaved } from './folder-sync';
import type { Call } from './server-client';
import { baseName } from '../../component-set/paths';

export interface PlannedSave extends Saving {
  readonly name: string;
  /** Other files that import the one that is replaced. */
  readonly importers: readonly string[];
  /** Why it cannot be saved now. */
  readonly obstacle?: string;
}

const isClassic = (path: string): boolean => /\.jsx?$/i.test(path);

export async function planSave(
  session: Session,
  sync: FolderSync,
  call: Call,
): Promise<PlannedSave[]> {
  const { paths, sourceFolder } = sync.folder;
  const pathOf = prefabPather(
    paths.filter(isClassic).length * 2 > paths.length ? 'classic' : 'sdk',
    paths,
  );

  const plan = async (unsaved: Unsaved): Promise<PlannedSave> => {
    const { key, prefabId, isDeleted } = unsaved;
    const entry = isDeleted ? undefined : currentEntry(session.doc, prefabId);
    const stays =
      key !== undefined && (!entry || entry.isPartial === /\/partials\/[^/]+$/i.test(key));
    const path = stays || !entry ? (key ?? '') : `${sourceFolder ?? ''}${pathOf(entry)}`;
    const hasErrors = !isDeleted && session.checks.problemsOf(prefabId).some(isError);
    const wanted = entry
      ? await sourceWriter().writePrefabSource(entry, path)
      : new Map<string, string>();
    const own = [...new Set([key ?? path, path])];
    const { files } = await call('files', {
      paths: [...own, ...wanted.keys()],
      folders: own.map(partsFolderOf),
    });
    const isOwn = (file: string): boolean => files.some((each) => each.path === file);
    const writes = files
      .map((file) => ({
        path: file.path,
        text: wanted.get(file.path) ?? null,
        expected: file.text,
      }))
      .filter(({ text, expected }) => text !== expected);
    const importers = files
      .filter((file) => writes.some((write) => write.path === file.path))
      .flatMap((file) => file.importers.filter((importer) => !isOwn(importer)));
    const isInConflict = sync.conflicts.some(({ tie }) => tie.key === key);
    return {
      ...unsaved,
      name: entry ? prefabName(entry.prefab) : baseName(path),
      path,
      ownHash: entry ? hashOfEntry(entry) : '',
      writes,
      importers: [...new Set(importers)],
      obstacle: isInConflict
        ? 'It has also changed on disk. Choose a version in the banner first.'
        : hasErrors
          ? 'It has errors, so the vendor’s build would refuse it. Mend them first.'
          : undefined,
    };
  };
  return Promise.all(sync.unsaved().map(plan));
}
