// What shows at an address of the sample app.
import { testPagesOf } from '../../../document/edits/test-pages';
import { pageAt, pathVariablesIn } from '../../../sample-app/addresses';
import type { AppPage } from '../../../sample-app/sample-app';
import { whyNotAdmitted } from '../../../sample-app/sign-in/access';
import type { Screen } from '../../../sample-app/sign-in/screens';
import { sampleAppOf } from '../../state/sample-app';
import type { Session } from '../../state/session';
import { loadTestPage } from '../library/test-pages';
import { firstPageOf } from './first-address';
import { type PlaySubject, usePlay } from './play-store';
import { signInService } from './signing-in';

/** What shows in place of a page. */
export type ScreenOverPage =
  | { readonly kind: 'loading' }
  | { readonly kind: 'missing'; readonly reason: string }
  | { readonly kind: 'empty'; readonly page: AppPage }
  | { readonly kind: 'private'; readonly page: AppPage; readonly reason: string }
  | { readonly kind: 'provider'; readonly screen: Screen };

export interface Found {
  readonly kind: 'found';
  readonly subject: PlaySubject;
  readonly page: AppPage | undefined;
  readonly isGuarded: boolean;
  /** What is wrong with the test page. */
  readonly troubles: readonly string[];
}

export const testPageOn = ({ setDoc }: Session, pageId: string | undefined): string | undefined =>
  testPagesOf(setDoc).find(({ shownOn }) => pageId !== undefined && shownOn === pageId)?.id;

async function shownOn(session: Session, page: AppPage): Promise<Found | undefined> {
  const opened = await loadTestPage(session, testPageOn(session, page.id) ?? '');
  if (!opened) return undefined;
  await opened.follow();
  const troubles = opened.follower.state
    .getState()
    .troubles.map(({ drop, reasons }) => `${drop.prefab}: ${reasons.join(' ')}`);
  const subject = { session: opened.session, prefabId: opened.recordId };
  return { kind: 'found', subject, page, isGuarded: Boolean(page.profileId), troubles };
}

/**
 * If the run's own prefab or page has no address, it is shown on the first sample page without a sign-in
 * check. When the visitor comes back there, a test page with that address is shown instead.
 */
export async function destinationOf(
  run: PlaySubject,
  url: URL,
  isFirst: boolean,
): Promise<Found | ScreenOverPage> {
  const { session } = run;
  const first = firstPageOf(run);
  const page = isFirst ? first : pageAt(sampleAppOf(session.root), url.pathname)?.page;
  const isPlaced = first !== undefined && session.status.staged?.on === first.id;
  const own: Found = {
    kind: 'found',
    subject: run,
    page,
    isGuarded: isPlaced && Boolean(page?.profileId),
    troubles: [],
  };
  if (isFirst && !isPlaced) return own;
  if (!page) return { kind: 'missing', reason: `The sample app has no page at ${url.pathname}.` };
  const [unfilled] = pathVariablesIn(url.pathname);
  if (unfilled)
    return {
      kind: 'missing',
      reason: `The link to ${page.name} gave no value for its variable ${unfilled}.`,
    };

  const isOwn = page.id === first?.id && (isPlaced || !testPageOn(session, page.id));
  if (page.profileId && (!isOwn || isPlaced)) {
    const reason = whyNotAdmitted(
      await signInService(session).check(usePlay.getState().tokens.token),
      page,
    );
    if (reason) return { kind: 'private', page, reason };
  }
  return isOwn ? own : ((await shownOn(session, page)) ?? { kind: 'empty', page });
}
