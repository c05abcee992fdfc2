// Opening the set's test pages, and keeping each in step with its record in the set.
import { addTestPage, putTestPage, testPagesOf } from '../../../document/edits/test-pages';
import { SET_ID } from '../../../document/records';
import type { DropResult, TestPage } from '../../../document/test-page';
import { quote } from '../../../prefab/common/quoting';
import { describeError } from '../../../ui/ErrorBoundary';
import { showMessage, showToast } from '../../state/feedback';
import { useLayout } from '../../state/layout-store';
import { testPageIn } from '../../state/mode';
import { backToDesign, changeMode, currentMode } from '../../state/mode-store';
import { OpenPage } from '../../state/open-page';
import type { Session } from '../../state/session';
import { toolboxOf } from '../../state/toolbox';
import { storage } from '../../storage/database';
import { loadPageResults, parsePageResults, savePageResults } from '../../storage/page-results';
import { useWorkspace } from '../workspace/workspace';

/** Pages stay open in the background, so that they keep their undo history. */
const opened = new WeakMap<Session, Map<string, Promise<OpenPage>>>();

const recordOfPage = ({ setDoc }: Session, id: string): TestPage | undefined =>
  testPagesOf(setDoc).find((page) => page.id === id);

async function open(
  root: Session,
  first: TestPage,
  given?: ReadonlyMap<string, DropResult>,
): Promise<OpenPage> {
  const { id } = first;
  const setId = useWorkspace.getState().open?.id ?? '';
  const [toolbox, stored] = await Promise.all([
    toolboxOf(root),
    storage()
      .then((database) => loadPageResults(database, setId, id))
      .catch(() => parsePageResults(undefined)),
  ]);
  const keepResults = (results: ReadonlyMap<string, DropResult>): void => {
    const { readAs } = recordOfPage(root, id) ?? {};
    // Ignore a failure: results can be made again, and the banner about saving reports storage problems.
    storage()
      .then((database) => savePageResults(database, setId, id, { readAs, results: [...results] }))
      .catch(() => undefined);
  };
  const { name, recipe, readAs, shownOn } = recordOfPage(root, id) ?? first;
  const page = new OpenPage(toolbox, {
    fields: { name, icon: 'Layout1Icon' },
    recipe,
    shownOn,
    results: given ?? new Map(stored.results),
    isRecipeAhead: !given && stored.readAs !== readAs,
    onResults: keepResults,
    onRecipe(next) {
      const record = recordOfPage(root, id);
      if (record)
        root.history.applyExternal((draft) => putTestPage(draft, { ...record, recipe: next }));
    },
  });
  if (given) keepResults(given);
  root.watch(SET_ID, () => {
    const record = recordOfPage(root, id);
    if (!record) return testPageIn(currentMode())?.page === page && backToDesign();
    if (record.recipe !== page.recipe) page.adopt(record.recipe);
    page.showOn(record.shownOn);
    return page.rename(record.name);
  });
  return page;
}

/** Undefined if the page no longer exists. Pass `results` for a page that was just made. */
export function loadTestPage(
  { root }: Session,
  id: string,
  results?: ReadonlyMap<string, DropResult>,
): Promise<OpenPage> | undefined {
  const record = recordOfPage(root, id);
  if (!record) return undefined;
  const pages = opened.get(root) ?? new Map<string, Promise<OpenPage>>();
  const page = pages.get(id) ?? open(root, record, results);
  opened.set(root, pages.set(id, page));
  page.catch(() => pages.delete(id));
  return page;
}

export async function openTestPage(
  session: Session,
  pageId: string,
  results?: ReadonlyMap<string, DropResult>,
): Promise<void> {
  try {
    const page = await loadTestPage(session, pageId, results);
    if (page && useWorkspace.getState().open?.session === session.root)
      changeMode({ type: 'openPage', pageId, page });
  } catch (error) {
    showMessage('The test page could not be opened', describeError(error));
  }
}

export async function startTestPage({ root }: Session): Promise<void> {
  const { id } = root.edit('New test page', (draft) => addTestPage(draft, 'Test page', {}));
  await openTestPage(root, id);
  useLayout.setState({ libraryTab: 'palette' });
}

export async function keepAsTestPage(
  { session: { root }, recipe, results }: OpenPage,
  name: string,
): Promise<void> {
  const page = root.edit('Keep as a test page', (draft) => addTestPage(draft, name, recipe));
  await openTestPage(root, page.id, results);
  useLayout.setState({ libraryTab: 'pages' });
  showToast(`Kept as the test page ${quote(page.name)}. It follows its prefabs from now on.`);
}
