// The set that is to be tested, with its settings, its base and its packages.
import { statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { createDoc } from '../../document/convert';
import { Doc } from '../../document/doc';
import type { TrialSet } from '../../document/trial-protocol';
import { isDesignPath, takeSharedFile } from '../../editor/storage/shared-formats';
import { quote } from '../../prefab/common/quoting';
import { ReadError } from '../../set/files/component-set';
import { isWebAddress } from '../../set/files/page-files';
import { baseName } from '../../set/files/paths';
import { type BaseFlags, type Located, openBase } from '../input/open-base';
import { type OpenedSet, openPath } from '../input/open-path';
import { type Place, Places } from '../input/places';
import { printToStderr } from '../input/printable';
import { UsageError } from '../input/usage-error';

export interface SubjectFlags extends BaseFlags {
  readonly packages?: boolean;
}

/** A test page's file that cannot be read. */
export interface UnreadPage extends Place {
  readonly name: string;
  readonly message: string;
}

export interface Subject extends Located {
  readonly path: string;
  readonly doc: Doc;
  readonly base?: Located;
  readonly unreadPages: readonly UnreadPage[];
}

/** With `ignoresUnreadable`, settings or a sample app that cannot be read are skipped, and are no error. */
function documentOf(
  set: OpenedSet,
  ignoresUnreadable: boolean,
): { doc: Doc; unreadPages: UnreadPage[] } {
  if (set.workspace) return { doc: new Doc(set.workspace.records), unreadPages: [] };
  const doc = createDoc(set.name, set.prefabs);
  const unreadPages: UnreadPage[] = [];
  const { folder = '', files = [] } = set.shared ?? {};
  // Skip pop-up designs, since only a pop-up's code is run.
  for (const file of files.filter(({ path }) => !isDesignPath(path))) {
    try {
      doc.change((draft) => takeSharedFile(draft, file.path, file));
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      const { line, reason } = error;
      if (file.path.startsWith('pages/'))
        unreadPages.push({
          name: baseName(file.path),
          file: folder + file.path,
          line,
          message: `It cannot be read: ${reason}`,
        });
      else if (!ignoresUnreadable) throw new UsageError(folder + error.message);
    }
  }
  return { doc, unreadPages };
}

function basePathOf(path: string, doc: Doc): string | undefined {
  const { base } = doc.read.set();
  // A base path in a zip or workspace file is from someone else's disk, so it must not run code on this one.
  if (base && 'path' in base && statSync(path).isDirectory())
    return isAbsolute(base.path) ? base.path : join(path, base.path);
  if (base)
    printToStderr(
      `The base set ${quote('path' in base ? base.path : base.name)} is not at hand, and is left out. Give it with --base.`,
    );
  return undefined;
}

/** With `isAlone`, the set gets no base, and unreadable shared files do not stop it. */
export async function openSubject(
  path: string,
  flags: SubjectFlags,
  isAlone = false,
): Promise<Subject> {
  const set = await openPath(path, false, flags.encoding);
  const { doc, unreadPages } = documentOf(set, isAlone);
  const basePath = isAlone ? undefined : (flags.base ?? basePathOf(path, doc));
  const base = basePath === undefined ? undefined : await openBase(basePath, flags);
  for (const address of doc.read.set().canvas.pageFiles?.filter(isWebAddress) ?? [])
    printToStderr(`${address} is not loaded, since a test never uses the network.`);
  return { path, set, places: new Places(path, set), doc, base, unreadPages };
}

export function trialSetOf({ set, doc, base }: Subject, builds: TrialSet['builds']): TrialSet {
  const loaded = (read: Doc, { assets }: OpenedSet): Pick<TrialSet, 'records' | 'assets'> => ({
    // The assets already include the code edits.
    records: read
      .records()
      .map((record) => (record.kind === 'set' ? { ...record, code: undefined } : record)),
    assets,
  });
  return {
    ...loaded(doc, set),
    base: base && loaded(createDoc(base.set.name, base.set.prefabs), base.set),
    builds,
  };
}
