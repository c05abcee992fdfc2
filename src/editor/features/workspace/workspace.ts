// Which set is open, and moving between the sets that this browser keeps.
import { create } from 'zustand';
import { createDoc } from '../../../document/convert';
import { Doc, type Edit } from '../../../document/doc';
import { randomId } from '../../../prefab/common/ids';
import { countOf, uniqueName } from '../../../prefab/common/names';
import { quote } from '../../../prefab/common/quoting';
import type { ComponentSet, SetAssets } from '../../../set/files/component-set';
import { ask } from '../../state/feedback';
import { testPageIn } from '../../state/mode';
import { currentMode, onTestPageChange, startModeFor } from '../../state/mode-store';
import { findPrefabs } from '../../state/prefab-groups';
import { Session } from '../../state/session';
import { runTask, type Task } from '../../state/task';
import { Autosave, describeStorageFailure, type SaveStatus } from '../../storage/autosave';
import { keepSnapshot } from '../../storage/backups';
import { type Database, storage } from '../../storage/database';
import { addSet, listSets, loadSet, removeSet, type SetSummary } from '../../storage/library';
import { loadSampleRecords } from '../../storage/sample-records';
import type { WorkspaceContent } from '../../storage/workspace-file';
import { keepSource, keptSourceOf, trackedSource } from './kept-sources';
import { recallPlace, rememberPlace } from './last-place';
import { askToPersist } from './persistence';

export interface OpenSet {
  readonly id: string;
  readonly session: Session;
  /** Absent when the set could not be stored at all. */
  readonly autosave: Autosave | undefined;
}

interface Workspace {
  readonly open: OpenSet | undefined;
  readonly sets: readonly SetSummary[];
  readonly saveStatus: SaveStatus;
  readonly isStarting: boolean;
  /** Runs before a set is shown. It brings the linked folder's set up to date with that folder. */
  readonly beforeShowing?: (open: OpenSet, task: Task) => Promise<void>;
}

export const useWorkspace = create<Workspace>(() => ({
  open: undefined,
  sets: [],
  saveStatus: { state: 'saved' },
  isStarting: true,
}));

export async function refreshSets(): Promise<void> {
  useWorkspace.setState({
    sets: await storage()
      .then(listSets)
      .catch(() => []),
  });
}

async function show(
  id: string,
  session: Session,
  stored: { database: Database; revision: number } | { cause: string },
  task?: Task,
): Promise<void> {
  let saveStatus: SaveStatus =
    'cause' in stored ? { state: 'failed', cause: stored.cause } : { state: 'saved' };
  const report = (status: SaveStatus): void => {
    saveStatus = status;
    if (useWorkspace.getState().open?.session !== session) return;
    if (session.status.editCount > 0) void askToPersist();
    useWorkspace.setState({ saveStatus });
  };
  const autosave =
    'cause' in stored
      ? undefined
      : new Autosave(stored.database, { id, doc: session.doc, revision: stored.revision }, report);
  const open = { id, session, autosave };
  if (task) await useWorkspace.getState().beforeShowing?.(open, task);
  task?.signal.throwIfAborted();
  startModeFor(session);
  useWorkspace.setState({ open, saveStatus });
  const remember = (): void =>
    rememberPlace({
      setId: id,
      prefabId: session.view.getState().prefabId,
      pageId: testPageIn(currentMode())?.pageId,
    });
  remember();
  session.view.subscribe((view, before) => {
    if (view.prefabId !== before.prefabId) remember();
  });
  onTestPageChange(session, remember);
}

interface NewSetOptions {
  readonly id: string;
  readonly prefabId?: string;
  readonly editCount?: number;
  readonly task?: Task;
  /** Stores what belongs with the set. It runs only if the set itself could be stored. */
  readonly storeWith?: (database: Database, doc: Doc) => Promise<void>;
}

export async function showAsNewSet(
  doc: Doc,
  assets: SetAssets,
  { id, prefabId, editCount, task, storeWith }: NewSetOptions,
): Promise<void> {
  const stored = await storage()
    .then(async (opened) => {
      await addSet(opened, id, doc, assets);
      await storeWith?.(opened, doc);
      return { database: opened, revision: 0 };
    })
    .catch((error: unknown) => ({ cause: describeStorageFailure(error) }));
  const session = new Session(doc, assets, { editCount });
  session.select(prefabId);
  await show(id, session, stored, task);
}

export function freeSetName(preferred: string): string {
  return uniqueName(
    preferred,
    useWorkspace.getState().sets.map(({ name }) => name),
    ' ',
  );
}

interface ShowOptions extends Pick<NewSetOptions, 'storeWith'> {
  readonly firstName?: string;
  readonly id?: string;
  /** Adds what came with the set, such as its test pages. */
  readonly prepare?: Edit<unknown>;
}

/** Stores and shows a set, on the prefab with the given name or else on the first in the list. */
export async function storeAndShowSet(
  { name, prefabs, assets, fileProblems, source }: ComponentSet,
  { firstName, id = randomId(), prepare, storeWith }: ShowOptions = {},
): Promise<void> {
  await runTask(name, async (task) => {
    await refreshSets();
    const doc = createDoc(freeSetName(name), prefabs, fileProblems);
    if (prepare) doc.change(prepare);
    const listed = findPrefabs(doc.read, '').flatMap(({ items }) => items);
    const first = listed.find((item) => item.name === firstName) ?? listed[0];
    if (source) void keepSource(id, trackedSource(doc, { source, prefabs }));
    await showAsNewSet(doc, assets, { id, prefabId: first?.prefab.id, task, storeWith });
  });
}

/** If the stored set cannot be opened, the set that is open now stays open. */
export async function showStored(
  { id, name }: Pick<SetSummary, 'id' | 'name'>,
  prefabId?: string,
): Promise<void> {
  await runTask(name, async (task) => {
    const opened = await storage();
    const { records, assets, revision } = await loadSet(opened, id);
    task.signal.throwIfAborted();
    const session = new Session(new Doc(records), assets);
    session.select(prefabId);
    await show(id, session, { database: opened, revision }, task);
  });
}

export async function contentOf({ id, session }: OpenSet): Promise<WorkspaceContent> {
  const assets = session.status.readAssets;
  const records = session.doc.records();
  const sampleRecords = await storage()
    .then((opened) => loadSampleRecords(opened, id))
    .catch(() => ({}));
  const keptSource = await keptSourceOf(id).catch(() => undefined);
  return { records, assets, sampleRecords, keptSource };
}

/** Returns whether the snapshot could be stored. */
async function snapshot(open: OpenSet, reason: string): Promise<boolean> {
  try {
    await keepSnapshot(
      await storage(),
      open.session.doc.read.set().name,
      reason,
      await contentOf(open),
    );
    return true;
  } catch {
    return false;
  }
}

/** Snapshots the open set. Returns whether to go on, which the user decides if that failed. */
export async function snapshotBefore(what: string): Promise<boolean> {
  const { open } = useWorkspace.getState();
  if (!open || (await snapshot(open, `Before ${what}`))) return true;
  return ask({
    title: 'No snapshot could be kept',
    text: 'The browser’s storage is full or unavailable. To have a way back, download a workspace file first.',
    action: 'Go on without',
  });
}

export async function mayLeaveOpenSet(): Promise<boolean> {
  const { open } = useWorkspace.getState();
  await open?.autosave?.flush();
  if (!open || !hasUnsavedWork()) return true;
  const isKept = await snapshot(open, 'With changes that could not be saved');
  return ask({
    title: 'Leave this set?',
    text: isKept
      ? 'Its latest changes are not saved in it. They are kept in a snapshot, under Restore in the set menu.'
      : 'Its latest changes are not saved, and will be lost. Download a workspace file first to keep them.',
    action: 'Leave',
  });
}

export function hasUnsavedWork(): boolean {
  const { open, saveStatus } = useWorkspace.getState();
  return saveStatus.state !== 'saved' && open !== undefined && open.session.status.editCount > 0;
}

/** Returns whether a stored set was opened. */
export async function reopenLastSet(exceptId?: string): Promise<boolean> {
  await refreshSets();
  const sets = useWorkspace.getState().sets.filter(({ id }) => id !== exceptId);
  const place = recallPlace();
  const last = sets.find(({ id }) => id === place?.setId) ?? sets[0];
  if (last) await showStored(last, place?.prefabId);
  return useWorkspace.getState().open !== undefined;
}

export async function switchToSet(set: Pick<SetSummary, 'id' | 'name'>): Promise<void> {
  if (await mayLeaveOpenSet()) await showStored(set);
}

/** Shows and stores new components, interactions and styles, after their files have changed. */
export async function replaceAssets(
  { id, session, autosave }: OpenSet,
  assets: SetAssets,
): Promise<void> {
  session.replaceAssets(assets);

  if (autosave) await (await storage()).put('assets', assets, id);
}

/** Stores the open set under a new name, for when its own stored copy can no longer be written. */
export async function saveOpenSetAsCopy(): Promise<void> {
  const { open } = useWorkspace.getState();
  if (!open) return;
  const { session } = open;
  const set = session.doc.read.set();
  await runTask(set.name, async () => {
    await refreshSets();
    const renamed = { ...set, name: freeSetName(`${set.name} copy`) };
    const id = randomId();
    const kept = await keptSourceOf(open.id).catch(() => undefined);
    if (kept) void keepSource(id, kept);
    await showAsNewSet(new Doc([...session.doc.records(), renamed]), session.status.readAssets, {
      id,
      prefabId: session.view.getState().prefabId,
      // The copy counts as edited, so that closing the tab warns if it could not be stored.
      editCount: session.status.editCount,
    });
  });
}

/** Returns whether it was deleted, which leaves no set open. */
export async function deleteOpenSet(): Promise<boolean> {
  const { open } = useWorkspace.getState();
  if (!open) return false;
  const { name, children } = open.session.doc.read.set();
  const agrees = await ask({
    title: `Delete the set ${quote(name)}?`,
    text: `Its ${countOf(children.length, 'prefab')} will be removed from this browser. A snapshot stays under Restore for a while. Files on your disk are not touched.`,
    action: 'Delete set',
  });
  if (!agrees || !(await snapshotBefore('it was deleted'))) return false;
  await open.autosave?.flush();
  if (open.autosave) await removeSet(await storage(), open.id);
  useWorkspace.setState({ open: undefined, isStarting: true });
  return true;
}
