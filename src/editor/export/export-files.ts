import { safeFileName } from '../../component-set/paths';
import { writeBundle } from '../../component-set/write-bundle';
import { zipFiles } from '../../component-set/zip';
import { entryOf } from '../../document/convert';
import type { Id } from '../../document/records';
import { prefabName } from '../../prefab/fields';
import { resolvePrefabs } from '../../prefab/resolve';
import type { Session } from '../session/session';

export interface ExportChoice {
  readonly session: Session;
  readonly prefabIds: readonly Id[];
  readonly format: 'resolved' | 'bundle';
  /** One prefab resolves to an object; any other choice, even of one, to a list. */
  readonly isSingle: boolean;
}

export function fileNameFor({
  session: { doc },
  prefabIds: [firstId],
  format,
  isSingle,
}: ExportChoice): string {
  const title =
    isSingle && firstId !== undefined
      ? prefabName(doc.read.prefab(firstId).fields)
      : doc.read.set().name;
  return `${safeFileName(title)}.${format === 'bundle' ? 'zip' : 'json'}`;
}

export function resolvedText({ session, prefabIds, isSingle }: ExportChoice): string {
  const resolved = resolvePrefabs(prefabIds.map((id) => entryOf(session.doc.read, id)));
  return `${JSON.stringify(isSingle ? resolved[0] : resolved, null, 2)}\n`;
}

function blobFor(choice: ExportChoice): Blob {
  if (choice.format === 'resolved')
    return new Blob([resolvedText(choice)], { type: 'application/json' });
  const { doc, assets } = choice.session;
  const files = writeBundle(
    choice.prefabIds.map((id) => entryOf(doc.read, id)),
    assets,
  );
  return new Blob([zipFiles(files)], { type: 'application/zip' });
}

const KEEP_URL_MS = 60_000;

export function download(choice: ExportChoice): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blobFor(choice));
  link.download = fileNameFor(choice);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}
