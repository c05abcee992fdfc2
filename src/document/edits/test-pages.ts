import { randomId } from '../../prefab/common/ids';
import { uniqueName } from '../../prefab/common/names';
import type { DocReader, Draft } from '../doc';
import type { BaseChoice } from '../records';
import type { Recipe, TestPage } from '../test-page';

export const testPagesOf = (doc: DocReader): readonly TestPage[] => doc.set().testPages ?? [];

function setTestPages(draft: Draft, testPages: readonly TestPage[]): void {
  draft.put({ ...draft.set(), testPages });
}

/** Replaces the page with the same id, or else appends the page. */
export function putTestPage(draft: Draft, page: TestPage): void {
  const pages = testPagesOf(draft);
  const index = pages.findIndex(({ id }) => id === page.id);
  setTestPages(draft, index < 0 ? [...pages, page] : pages.with(index, page));
}

export function addTestPage(draft: Draft, preferredName: string, recipe: Recipe): TestPage {
  const taken = testPagesOf(draft).map(({ name }) => name);
  const page = { id: randomId(), name: uniqueName(preferredName, taken, ' '), recipe };
  putTestPage(draft, page);
  return page;
}

export function deleteTestPage(draft: Draft, id: string): void {
  setTestPages(
    draft,
    testPagesOf(draft).filter((page) => page.id !== id),
  );
}

/** Makes a sample page show a test page, and undoes any earlier pairing of either. */
export function showTestPageOn(
  draft: Draft,
  testPageId: string | undefined,
  on: string | undefined,
): void {
  setTestPages(
    draft,
    testPagesOf(draft).map((page) => {
      if (page.id === testPageId) return { ...page, shownOn: on };
      return on !== undefined && page.shownOn === on ? { ...page, shownOn: undefined } : page;
    }),
  );
}

export function setBase(draft: Draft, base: BaseChoice | undefined): void {
  if (JSON.stringify(base) !== JSON.stringify(draft.set().base))
    draft.put({ ...draft.set(), base });
}
