import { entryOf } from '../../../document/convert';
import type { DocReader } from '../../../document/doc';
import type { Id } from '../../../document/records';
import { asObject, asText } from '../../../prefab/common/json';
import { prefabName } from '../../../prefab/fields';
import { resolvePrefabs } from '../../../prefab/resolve';
import { safeFileName } from '../../../set/files/paths';
import { writeBundle } from '../../../set/files/write-bundle';
import { zipFiles } from '../../../set/files/zip';
import type { SourceFormat } from '../../../set/write/source-paths';
import type { OwnCode } from '../../../set/write/write-source';
import type { Session } from '../../state/session';
import { downloadFile } from '../../widgets/download';
import { sourceWriter } from './source-writer';

export interface ExportChoice {
  readonly session: Session;
  readonly prefabIds: readonly Id[];
  readonly format: 'resolved' | 'bundle' | SourceFormat;
  /** One prefab resolves to an object; any other choice, even of one, to a list. */
  readonly isSingle: boolean;
  /** As source, a whole set is a folder that builds; anything less is files to add to one. */
  readonly isWholeSet: boolean;
}

const ENDINGS = { resolved: '.json', bundle: '.zip', sdk: '-sdk.zip', classic: '-classic.zip' };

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
  return safeFileName(title) + ENDINGS[format];
}

export function resolvedText({ session, prefabIds, isSingle }: ExportChoice): string {
  const resolved = resolvePrefabs(prefabIds.map((id) => entryOf(session.doc.read, id)));
  return `${JSON.stringify(isSingle ? resolved[0] : resolved, null, 2)}\n`;
}

/** Edited code files are exported exactly as they were typed. */
const editedCode = (doc: DocReader): OwnCode[] =>
  (doc.set().code ?? []).flatMap(({ role, text, built }) =>
    text !== null && built ? [{ role, name: asText(asObject(built.value).name), text }] : [],
  );

async function blobFor(choice: ExportChoice): Promise<Blob> {
  const {
    format,
    isWholeSet,
    session: { doc, assets },
  } = choice;
  if (format === 'resolved') return new Blob([resolvedText(choice)], { type: 'application/json' });
  const entries = choice.prefabIds.map((id) => entryOf(doc.read, id));
  const files =
    format === 'bundle'
      ? writeBundle(entries, assets)
      : isWholeSet
        ? await sourceWriter().writeSetSource(
            doc.read.set().name,
            entries,
            assets,
            format,
            editedCode(doc.read),
          )
        : await sourceWriter().writePrefabsSource(entries, format);
  return new Blob([zipFiles(files)], { type: 'application/zip' });
}

export async function download(choice: ExportChoice): Promise<void> {
  downloadFile(fileNameFor(choice), await blobFor(choice));
}
