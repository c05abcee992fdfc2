import { type ReactElement, useEffect, useSyncExternalStore } from 'react';
import { useStore } from 'zustand';
import type { PageDrop } from '../../../document/test-page';
import { quote } from '../../../prefab/common/quoting';
import { Notice } from '../../../ui/Notice';
import { ask } from '../../state/feedback';
import { changeMode } from '../../state/mode-store';
import type { DropTrouble, OpenPage } from '../../state/open-page';
import { answerAgain } from './answer-again';

/** Several files of one pull, or several keys, are followed at once. */
const FOLLOW_AFTER_MS = 40;

function useFollowing(page: OpenPage): void {
  useEffect(() => {
    let timer: number | undefined;
    const stopFollowing = page.toolbox.root.subscribe(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => void page.follow(), FOLLOW_AFTER_MS);
    });
    const stopReplaying = page.session.subscribe(whenChanged(page));
    void page.follow();
    return () => {
      clearTimeout(timer);
      stopFollowing();
      stopReplaying();
    };
  }, [page]);
}

/** Play shows the page as it was when it began, and so begins again. */
function whenChanged({ session }: OpenPage): () => void {
  let seen = session.status.content;
  return () => {
    if (seen === session.status.content) return;
    seen = session.status.content;
    queueMicrotask(() => changeMode({ type: 'playAgain' }));
  };
}

async function remove(page: OpenPage, { id, prefab }: PageDrop): Promise<void> {
  const text = 'Its answers, and what you did on it, go with it. This cannot be undone.';
  if (await ask({ title: `Remove ${quote(prefab)} from the page?`, text, action: 'Remove' }))
    page.remove(id);
}

function TroubleNotice({
  page,
  trouble: { drop, reasons, next },
}: {
  readonly page: OpenPage;
  readonly trouble: DropTrouble;
}): ReactElement {
  const hasLast = page.results.has(drop.id);
  const again = next ? undefined : answerAgain(page, drop);
  return (
    <Notice tone="warning">
      <div className="row">
        <p className="grow">
          <strong>
            {quote(drop.prefab)} {hasLast ? 'keeps its last result.' : 'could not be dropped.'}
          </strong>{' '}
          {reasons.join(' ')}
        </p>
        {next && (
          <button
            type="button"
            className="button small"
            onClick={() => page.replace(drop, next, true)}
          >
            Take the new one anyway
          </button>
        )}
        {again && (
          <button type="button" className="button small" onClick={again}>
            Answer again
          </button>
        )}
        {!hasLast && (
          <button type="button" className="button small" onClick={() => void remove(page, drop)}>
            Remove
          </button>
        )}
      </div>
    </Notice>
  );
}

/** Keeps a page in step with its prefabs while it is on screen, and says where it is not. */
export function PageNotices({ page }: { readonly page: OpenPage }): ReactElement {
  useFollowing(page);
  const { troubles, lost, replaying } = useStore(page.state);
  useSyncExternalStore(page.session.subscribe, () => page.recipe);
  const drops = page.recipe.drops ?? [];
  const current = troubles.filter(({ drop }) => drops.some(({ id }) => id === drop.id));
  const isSettled = replaying === undefined && drops.every(({ id }) => page.results.has(id));
  return (
    <div
      className="page-notices"
      role="group"
      aria-label="State of the page"
      aria-live="polite"
      aria-busy={replaying !== undefined}
    >
      {current.map((trouble) => (
        <TroubleNotice key={trouble.drop.id} page={page} trouble={trouble} />
      ))}
      {isSettled && lost.length > 0 && (
        <Notice tone="warning">
          <div className="row">
            <p className="grow">
              <strong>Not all of this page could be put back.</strong> {lost.join(' ')}
            </p>
            <button type="button" className="button small" onClick={() => page.dropLost()}>
              Go on without
            </button>
          </div>
        </Notice>
      )}
    </div>
  );
}
