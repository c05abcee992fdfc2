import { Doc } from '../../../document/doc';
import { renameSet, setCanvasSettings } from '../../../document/edits/prefabs';
import { randomId } from '../../../prefab/common/ids';
import type { InputFile } from '../../../set/files/component-set';
import { decodeText } from '../../../set/files/decode-text';
import { parseJson } from '../../../set/files/parse-json';
import { showToast } from '../../state/feedback';
import { runTask } from '../../state/task';
import { storage } from '../../storage/database';
import { saveSampleRecords } from '../../storage/sample-records';
import {
  looksLikeWorkspace,
  parseWorkspace,
  type WorkspaceContent,
} from '../../storage/workspace-file';
import { keepSource } from './kept-sources';
import { freeSetName, mayLeaveOpenSet, refreshSets, showAsNewSet } from './workspace';

/** Opens a workspace as a new set, so that it replaces nothing. */
export async function openWorkspace(
  subject: string,
  load: () => Promise<WorkspaceContent>,
): Promise<void> {
  const content = await runTask(subject, load);
  if (!content || !(await mayLeaveOpenSet())) return;
  await refreshSets();
  const doc = new Doc(content.records);
  const { name, canvas } = doc.read.set();
  doc.change((draft) => {
    renameSet(draft, freeSetName(name));
    // A file from someone else must not be able to reach the network, or to have packages installed.
    setCanvasSettings(draft, { allowsNetwork: false, allowsPackages: undefined });
  });
  const id = randomId();
  // Ignore a failure: storing the set will fail too, and report why.
  await storage()
    .then((opened) => saveSampleRecords(opened, id, content.sampleRecords))
    .catch(() => undefined);
  if (content.keptSource) void keepSource(id, content.keptSource);
  await showAsNewSet(doc, content.assets, { id });
  showToast(
    `Opened as ${doc.read.set().name}.${canvas.allowsNetwork ? ' Its network access is off until you turn it on.' : ''}`,
  );
}

export async function isWorkspaceFile(file: InputFile): Promise<boolean> {
  return looksLikeWorkspace(decodeText(file.path, await file.read()));
}

export function openWorkspaceFile(file: InputFile): Promise<void> {
  return openWorkspace(file.path, async () =>
    parseWorkspace(parseJson(file.path, decodeText(file.path, await file.read()))),
  );
}
