// Which set is open, and moving between the sets that this browser keeps.
import { create } from 'zustand';
import {
  type ComponentSet,
  type InputFile,
  ReadError,
  type SetAssets,
} from '../../component-set/component-set';
import { readSet } from '../../component-set/read-set';
import { createDoc } from '../../document/convert';
import { Doc } from '../../document/doc';
import { quote } from '../../prefab/checks/wording';
import { randomId } from '../../prefab/ids';
import { countOf, uniqueName } from '../../prefab/names';
import { Autosave, describeStorageFailure, type SaveStatus } from '../../storage/autosave';
import { type Database, openDatabase } from '../../storage/database';
import { addSet, listSets, loadSet, removeSet, type SetSummary } from '../../storage/library';
import { describeError } from '../../ui/ErrorBoundary';
import { findPrefabs } from '../library/prefab-groups';
import { Session } from '../session/session';
import { ask, showToast, tell } from '../shell/feedback';
import { leaveTestDrop } from '../test-drop/test-drop';
import { recallPlace, rememberPlace } from './last-place';
import { FIRST_STARTER_PREFAB, readStarterSet } from './starter';

interface OpenSet {
  readonly id: string;
  readonly session: Session;
  /** Absent when the set could not be stored at all. */
  readonly autosave: Autosave | undefined;
}

interface Workspace {
  readonly open: OpenSet | undefined;
  readonly sets: readonly SetSummary[];
  readonly saveStatus: SaveStatus;
  /** What is being opened. */
  readonly busyWith: string | undefined;
}

export const useWorkspace = create<Workspace>(() => ({
  open: undefined,
  sets: [],
  saveStatus: { state: 'saved' },
  busyWith: 'your set',
}));

let connection: Promise<Database> | undefined;
const database = (): Promise<Database> => (connection ??= openDatabase());

export async function refreshSets(): Promise<void> {
  useWorkspace.setState({
    sets: await database()
      .then(listSets)
      .catch(() => []),
  });
}

function show(
  id: string,
  session: Session,
  stored: { database: Database; revision: number } | { cause: string },
): void {
  const report = (saveStatus: SaveStatus): void => {
    if (useWorkspace.getState().open?.session === session) useWorkspace.setState({ saveStatus });
  };
  const autosave =
    'cause' in stored
      ? undefined
      : new Autosave(stored.database, { id, doc: session.doc, revision: stored.revision }, report);
  leaveTestDrop();
  useWorkspace.setState({
    open: { id, session, autosave },
    saveStatus: 'cause' in stored ? { state: 'failed', cause: stored.cause } : { state: 'saved' },
  });
  const remember = (): void =>
    rememberPlace({ setId: id, prefabId: session.view.getState().prefabId });
  remember();
  session.view.subscribe((view, before) => {
    if (view.prefabId !== before.prefabId) remember();
  });
}

async function showAsNewSet(doc: Doc, assets: SetAssets, prefabId?: string): Promise<Session> {
  const id = randomId();
  const stored = await database()
    .then(async (opened) => {
      await addSet(opened, id, doc, assets);
      return { database: opened, revision: 0 };
    })
    .catch((error: unknown) => ({ cause: describeStorageFailure(error) }));
  const session = new Session(doc, assets);
  session.select(prefabId);
  show(id, session, stored);
  return session;
}

function freeSetName(wish: string): string {
  return uniqueName(
    wish,
    useWorkspace.getState().sets.map(({ name }) => name),
    ' ',
  );
}

/** Opens on the prefab with the given name, or else on the first in the list. */
function adopt({ name, prefabs, assets }: ComponentSet, firstName?: string): Promise<Session> {
  const doc = createDoc(freeSetName(name), prefabs);
  const listed = findPrefabs(doc.read, '').flatMap(({ items }) => items);
  const first = listed.find((item) => item.name === firstName) ?? listed[0];
  return showAsNewSet(doc, assets, first?.prefab.id);
}

async function showStored(id: string, prefabId?: string): Promise<void> {
  const opened = await database();
  const { records, assets, revision } = await loadSet(opened, id);
  const session = new Session(new Doc(records), assets);
  session.select(prefabId);
  show(id, session, { database: opened, revision });
}

async function showStarter(): Promise<void> {
  await adopt(await readStarterSet(), FIRST_STARTER_PREFAB);
}

async function mayLeaveOpenSet(): Promise<boolean> {
  const { open } = useWorkspace.getState();
  await open?.autosave?.flush();
  if (!hasUnsavedWork()) return true;
  return ask({
    title: 'Leave this set?',
    text: 'Its latest changes are not saved, and will be lost. Export it first to keep them.',
    action: 'Leave',
  });
}

export function hasUnsavedWork(): boolean {
  const { open, saveStatus } = useWorkspace.getState();
  return saveStatus.state !== 'saved' && open !== undefined && open.session.version > 0;
}

/** Whatever goes wrong, the open set stays as it is. */
async function attempt(what: string, work: () => Promise<unknown>): Promise<void> {
  useWorkspace.setState({ busyWith: what });
  try {
    await refreshSets();
    await work();
  } catch (error) {
    const cause = describeError(error);
    const message = error instanceof ReadError ? error.message : `${what}: ${cause}`;
    tell('That could not be opened', `${message} Nothing was changed.`);
  }
  await refreshSets();
  useWorkspace.setState({ busyWith: undefined });
}

export async function startWorkspace(): Promise<void> {
  await refreshSets();
  const { sets } = useWorkspace.getState();
  const place = recallPlace();
  const last = sets.find(({ id }) => id === place?.setId) ?? sets[0];
  if (last) await attempt(last.name, () => showStored(last.id, place?.prefabId));
  if (!useWorkspace.getState().open) await attempt('the starter set', showStarter);
}

export async function openStarterSet(): Promise<void> {
  if (await mayLeaveOpenSet()) await attempt('the starter set', showStarter);
}

export async function openFiles(
  picked: string,
  listFiles: () => Promise<InputFile[]>,
): Promise<void> {
  if (!(await mayLeaveOpenSet())) return;
  await attempt(picked, async () => {
    const set = await readSet(picked, await listFiles());
    await adopt(set);
    showToast(
      `Opened ${countOf(set.prefabs.length, 'prefab')}. Your other sets are in the set menu.`,
    );
  });
}

export async function switchToSet({ id, name }: Pick<SetSummary, 'id' | 'name'>): Promise<void> {
  if (await mayLeaveOpenSet()) await attempt(name, () => showStored(id));
}

/** For when saving in place is no longer possible. */
export async function saveOpenSetAsCopy(): Promise<void> {
  const session = useWorkspace.getState().open?.session;
  if (!session) return;
  const set = session.doc.read.set();
  await attempt(set.name, async () => {
    const renamed = { ...set, name: freeSetName(`${set.name} copy`) };
    const copy = await showAsNewSet(
      new Doc([...session.doc.records(), renamed]),
      session.assets,
      session.view.getState().prefabId,
    );
    // Its changes came along, saved or not.
    copy.version = session.version;
  });
}

export async function deleteOpenSet(): Promise<void> {
  const { open } = useWorkspace.getState();
  if (!open) return;
  const { name, children } = open.session.doc.read.set();
  const agrees = await ask({
    title: `Delete the set ${quote(name)}?`,
    text: `Its ${countOf(children.length, 'prefab')} will be removed from this browser. This cannot be undone. Files on your disk are not touched.`,
    action: 'Delete set',
  });
  if (!agrees) return;
  await open.autosave?.flush();
  if (open.autosave) await removeSet(await database(), open.id);
  useWorkspace.setState({ open: undefined, busyWith: 'your set' });
  await startWorkspace();
}
