import { safeFileName } from '../../../set/files/paths';
import { showToast } from '../../state/feedback';
import { toWorkspace } from '../../storage/workspace-file';
import { downloadFile } from '../../widgets/download';
import { contentOf, useWorkspace } from './workspace';

export async function downloadWorkspace(): Promise<void> {
  const { open } = useWorkspace.getState();
  if (!open) return;
  const name = `${safeFileName(open.session.doc.read.set().name)}.workspace.json`;
  downloadFile(
    name,
    new Blob([JSON.stringify(toWorkspace(await contentOf(open)))], { type: 'application/json' }),
  );
  showToast(`Downloaded ${name}. Open it like any other file.`);
}
