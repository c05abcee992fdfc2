// Opens what the user picked as a set, or adds its prefabs to the open set.
import { createDoc } from '../../../document/convert';
import {
  clashingNames,
  type ClashPolicy,
  importPrefabs,
} from '../../../document/edits/import-prefabs';
import { setBase } from '../../../document/edits/test-pages';
import { placeOfProblem } from '../../../prefab/checks/file-problem';
import { randomId } from '../../../prefab/common/ids';
import { READ_LIMITS } from '../../../prefab/common/limits';
import { countOf } from '../../../prefab/common/names';
import { quote } from '../../../prefab/common/quoting';
import type { SourceEvaluator } from '../../../set/evaluate/source-types';
import type { ComponentSet, InputFile } from '../../../set/files/component-set';
import type { LegacyEncoding } from '../../../set/files/encodings';
import { readSet } from '../../../set/read/read-set';
import { choose, showToast } from '../../state/feedback';
import { useLayout } from '../../state/layout-store';
import { backToDesign } from '../../state/mode-store';
import type { Session } from '../../state/session';
import { runTask } from '../../state/task';
import { storage } from '../../storage/database';
import { addSet } from '../../storage/library';
import { takeSharedFiles } from '../../storage/shared-formats';
import { chooseEncoding } from './choose-encoding';
import { keepSource, trackedSource } from './kept-sources';
import { isWorkspaceFile, openWorkspaceFile } from './open-workspace';
import { askToPersist } from './persistence';
import { sandboxEvaluator } from './sandbox-evaluator';
import {
  freeSetName,
  mayLeaveOpenSet,
  refreshSets,
  snapshotBefore,
  storeAndShowSet,
  useWorkspace,
} from './workspace';

/** With `open`, prefabs that come without components can still be added to the open set, if the user agrees. */
export type OpeningPurpose = 'open' | 'add' | 'base';

type Reader = (
  evaluate: SourceEvaluator,
  signal: AbortSignal,
  encoding?: LegacyEncoding,
) => Promise<ComponentSet>;

/** If an encoding had to be assumed, asks the user for the right one, and reads the set again. */
async function read(
  subject: string,
  reader: Reader,
  encoding?: LegacyEncoding,
): Promise<ComponentSet | undefined> {
  const set = await runTask(subject, (task) =>
    reader(sandboxEvaluator(task), task.signal, encoding),
  );
  const assumed = set?.fileProblems.filter(({ sample }) => sample !== undefined) ?? [];
  if (assumed.length === 0 || encoding) return set;
  const chosen = await chooseEncoding(assumed);
  return chosen && read(subject, reader, chosen);
}

function askAboutClashes(names: readonly string[]): Promise<ClashPolicy | undefined> {
  return choose<ClashPolicy>({
    title:
      names.length === 1
        ? 'The set already has this name'
        : `The set already has ${names.length} of these names`,
    text: 'Keeping both gives the new one a number. One undo takes back whichever you choose.',
    points: names,
    answers: [
      { label: 'Skip', value: 'skip' },
      { label: 'Replace', value: 'replace' },
      { label: 'Keep both', value: 'rename', tone: 'primary' },
    ],
  });
}

async function addToSet(session: Session, { prefabs, fileProblems }: ComponentSet): Promise<void> {
  const clashes = clashingNames(session.doc.read, prefabs);
  const policy = clashes.length > 0 ? await askAboutClashes(clashes) : 'rename';
  if (!policy || (policy === 'replace' && !(await snapshotBefore('prefabs were replaced')))) return;
  backToDesign();
  const added = session.edit('Add prefabs', (draft) => importPrefabs(draft, prefabs, policy), {
    then: ([first]) => session.select(first),
  });
  useLayout.setState({ libraryTab: 'prefabs' });
  showToast(`Added ${countOf(added.length, 'prefab')}.`);
  const broken = fileProblems.filter(({ rule }) => rule === 'broken-file');
  if (broken.length > 0) {
    const points = broken.map((problem) => `${placeOfProblem(problem)}: ${problem.message}`);
    void choose({
      title: `${countOf(broken.length, 'file')} could not be read`,
      points,
      answers: [],
    });
  }
}

function askWhereTo(
  session: Session,
  { prefabs }: ComponentSet,
): Promise<OpeningPurpose | undefined> {
  return choose<OpeningPurpose>({
    title: `${countOf(prefabs.length, 'prefab')} without a set`,
    text: `Add to ${quote(session.doc.read.set().name)}, to use its components? Opened apart, component names go unchecked.`,
    answers: [
      { label: 'Open apart', value: 'open' },
      { label: 'Add to this set', value: 'add', tone: 'primary' },
    ],
  });
}

/** Stores a set in this browser and makes it the base. The open set stays on screen. */
async function keepAsBase(
  session: Session,
  { name, prefabs, assets, fileProblems, source }: ComponentSet,
): Promise<void> {
  await runTask(name, async () => {
    await refreshSets();
    const [setId, doc] = [randomId(), createDoc(freeSetName(name), prefabs, fileProblems)];
    await addSet(await storage(), setId, doc, assets);
    if (source) void keepSource(setId, trackedSource(doc, { source, prefabs }));
    await refreshSets();
    session.edit('Change the base set', (draft) =>
      setBase(draft, { name: doc.read.set().name, setId }),
    );
  });
}

export async function openOrAdd(
  subject: string,
  asked: OpeningPurpose,
  reader: Reader,
): Promise<void> {
  const set = await read(subject, reader);
  if (!set) return;
  const session = useWorkspace.getState().open?.session;
  const lacksComponents = set.assets.components === null;
  const purpose =
    session && lacksComponents && asked === 'open' ? await askWhereTo(session, set) : asked;
  if (purpose === 'add' && session) return addToSet(session, set);
  if (purpose === 'base' && session) return keepAsBase(session, set);
  if (!purpose || !(await mayLeaveOpenSet())) return;
  const unread: string[] = [];
  await storeAndShowSet(set, {
    prepare: (draft) => unread.push(...takeSharedFiles(draft, set.shared)),
  });
  if (unread.length > 0)
    void choose({
      title: 'Not all that the set shares could be read',
      points: unread,
      answers: [],
    });
  void askToPersist();
  showToast(
    `Opened ${countOf(set.prefabs.length, 'prefab')}. Your other sets are in the set menu.`,
  );
}

export async function openFiles(
  picked: string,
  purpose: OpeningPurpose,
  listing: Promise<InputFile[]>,
): Promise<void> {
  const [first, second] = await listing.catch(() => []);
  const isLoneJson =
    first && !second && /\.json$/i.test(first.path) && first.size <= READ_LIMITS.fileBytes;
  if (isLoneJson && purpose !== 'base' && (await isWorkspaceFile(first).catch(() => false)))
    return openWorkspaceFile(first);
  return openOrAdd(picked, purpose, async (evaluate, _, encoding) => {
    return readSet(
      picked,
      (await listing).map((file) => ({ ...file, encoding })),
      evaluate,
    );
  });
}
