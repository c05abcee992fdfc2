import { type ReactElement, useEffect, useSyncExternalStore } from 'react';
import { useStore } from 'zustand';
import type { PageDrop } from '../../../document/test-page';
import { quote } from '../../../prefab/common/quoting';
import { Notice } from '../../../ui/Notice';
import { ask } from '../../state/feedback';
import { changeMode } from '../../state/mode-store';
import type { OpenPage } from '../../state/open-page';
import type { DropTrouble } from '../../state/page-follower';
import { answerAgain } from './answer-again';

/** A short delay, so that the files of one `git pull`, or several key presses, cause one update. */
const FOLLOW_AFTER_MS = 40;

function useFollowing(page: OpenPage): void {
  useEffect(() => {
    let timer: number | undefined;
    const stopFollowing = page.toolbox.root.subscribe(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => void page.follow(), FOLLOW_AFTER_MS);
    });
    const stopReplaying = page.session.subscribe(restartPlayOnChange(page));
    void page.follow();
    return () => {
      clearTimeout(timer);
      stopFollowing();
      stopReplaying();
    };
  }, [page]);
}

/** Restarts Play when the page changes, since a run shows the page as it was at its start. */
function restartPlayOnChange({ session }: OpenPage): () => void {
  let seen = session.status.content;
  return () => {
    if (seen === session.status.content) return;
    seen = session.status.content;
    queueMicrotask(() => changeMode({ type: 'playAgain' }));
  };
}

async function remove(page: OpenPage, drops: readonly PageDrop[], names: string): Promise<void> {
  const text = 'The answers, and what you did there, go too. This cannot be undone.';
  if (await ask({ title: `Remove ${names} from the page?`, text, action: 'Remove' }))
    for (const { id } of drops) page.remove(id);
}

/** Drops that are missing for one reason share a notice. */
function grouped(page: OpenPage, troubles: readonly DropTrouble[]): DropTrouble[][] {
  const groups = new Map<string, DropTrouble[]>();
  for (const trouble of troubles) {
    const { drop, reasons, stamp } = trouble;
    const key = stamp === '' ? JSON.stringify([page.results.has(drop.id), reasons]) : drop.id;
    groups.set(key, [...(groups.get(key) ?? []), trouble]);
  }
  return [...groups.values()];
}

function TroubleNotice({
  page,
  troubles,
}: {
  readonly page: OpenPage;
  readonly troubles: readonly DropTrouble[];
}): ReactElement | null {
  if (!troubles[0]) return null;
  const { drop, reasons, next } = troubles[0];
  const drops = troubles.map((each) => each.drop);
  const names = [...new Set(drops.map(({ prefab }) => quote(prefab)))];
  const hasLast = page.results.has(drop.id);
  const kept = names.length > 1 ? 'keep their last results.' : 'keeps its last result.';
  const again = next ? undefined : answerAgain(page, drop);
  return (
    <Notice tone="warning">
      <div className="row">
        <p className="grow">
          <strong>
            {names.join(', ')} {hasLast ? kept : 'could not be dropped.'}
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
          <button
            type="button"
            className="button small"
            onClick={() => void remove(page, drops, names.join(', '))}
          >
            Remove
          </button>
        )}
      </div>
    </Notice>
  );
}

/** Keeps a page up to date with its prefabs while it is on screen, and reports the drops that are not. */
export function PageNotices({ page }: { readonly page: OpenPage }): ReactElement {
  useFollowing(page);
  const { troubles, replaying } = useStore(page.follower.state);
  const lost = useStore(page.lost);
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
      {grouped(page, current).map((group) => (
        <TroubleNotice key={group[0]?.drop.id} page={page} troubles={group} />
      ))}
      {isSettled && lost.length > 0 && (
        <Notice tone="warning">
          <div className="row">
            <p className="grow">
              <strong>Not all of this page could be put back.</strong> {lost.join(' ')}
            </p>
            <button
              type="button"
              className="button small"
              onClick={() => page.discardLostChanges()}
            >
              Go on without
            </button>
          </div>
        </Notice>
      )}
    </div>
  );
}
