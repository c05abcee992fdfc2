// A visitor's navigation through the sample app: the history, and what each address in it shows.
import { createStore } from 'zustand';
import type { Move, PlayEvent } from '../../../frame/messages/play-messages';
import { addressOf } from '../../../sample-app/addresses';
import { APP_ORIGIN, type AppPage } from '../../../sample-app/sample-app';
import { RETURN_URL } from '../../../sample-app/sign-in/addresses';
import type { Visit } from '../../../sample-app/sign-in/environment';
import { describeError } from '../../../ui/ErrorBoundary';
import { sampleAppOf } from '../../state/sample-app';
import { type ScreenOverPage, destinationOf, type Found, testPageOn } from './destination';
import { firstAddressOf, parametersOf } from './first-address';
import type { Navigation, PlayConnection } from './play-connection';
import { addToTimeline, type PlaySubject, usePlay } from './play-store';
import { signInService } from './signing-in';

interface Entry extends Visit {
  /** Whether the run began at this entry. */
  readonly isFirst?: boolean;
}

interface NavigatorState {
  readonly entries: readonly Entry[];
  readonly index: number;
  readonly cover: ScreenOverPage | undefined;
}

/** The most redirects in a row, without any action by the visitor. */
const MAX_REDIRECTS = 10;
const MAX_ENTRIES = 50;

export const shortAddress = (url: string): string =>
  url.startsWith(`${APP_ORIGIN}/`) ? url.slice(APP_ORIGIN.length) : url;

const logEvent = (kind: PlayEvent['kind'], text: string, more?: Partial<PlayEvent>): void =>
  addToTimeline({ kind, text, depth: 0, ...more });

export class PlayNavigator {
  readonly state = createStore<NavigatorState>(() => ({
    entries: [],
    index: -1,
    cover: undefined,
  }));
  /** Counts the addresses opened, so that a slow one is abandoned when a later one opens. */
  private navigationCount = 0;
  private redirects = 0;
  private found: Found | undefined;

  private readonly stopFollowing = usePlay.subscribe(({ tokens }, before) => {
    if (tokens.token !== before.tokens.token) this.followToken(tokens.token);
  });

  constructor(
    private readonly run: PlaySubject,
    private readonly connection: PlayConnection,
  ) {
    this.enter({ url: firstAddressOf(run).href, isFirst: true }, false);
  }

  private get entry(): Entry | undefined {
    const { entries, index } = this.state.getState();
    return entries[index];
  }

  /** A move that the author makes in the address bar or on the provider's screens. */
  move(move: Move): void {
    this.follow({ move, isPrompted: true, depth: 0 });
  }

  follow({ move, isPrompted, depth }: Pick<Navigation, 'move' | 'isPrompted' | 'depth'>): void {
    const from = this.entry?.url.startsWith(APP_ORIGIN) ? this.entry.url : APP_ORIGIN;
    const url = 'url' in move && URL.canParse(move.url, from) ? new URL(move.url, from) : undefined;
    if (this.found && url?.href === from && !('form' in move && move.form)) return;
    this.redirects = isPrompted ? 0 : this.redirects + 1;
    if (this.redirects > MAX_REDIRECTS) {
      const reason =
        'Pages keep leading to each other without the visitor doing anything, and were stopped.';
      logEvent('error', reason);
      return this.cover({ kind: 'missing', reason });
    }
    if ('steps' in move) return this.step(move.steps, depth);
    if (move.url === RETURN_URL) return this.step(-1, depth);
    const isProviderUrl = url !== undefined && signInService(this.run.session).isOwn(url.href);
    if (!url || (url.origin !== APP_ORIGIN && !isProviderUrl))
      return logEvent(
        'navigation',
        `Goes to ${move.url.slice(0, 200)}, outside the sample app, which is not followed`,
        { depth },
      );
    if (this.state.getState().cover?.kind !== 'provider' || !isProviderUrl)
      logEvent('navigation', `Goes to ${shortAddress(url.origin + url.pathname)}`, {
        depth,
        detail: url.search || url.hash ? url.href : undefined,
      });
    const isFirst = this.entry?.isFirst && url.pathname === new URL(this.entry.url).pathname;
    this.enter({ url: url.href, form: move.form, isFirst }, move.replaces ?? false);
  }

  dispose(): void {
    this.navigationCount++;
    this.stopFollowing();
    usePlay.setState({ shown: undefined, wantedUrl: undefined, challenge: undefined });
  }

  private step(steps: number, depth: number): void {
    const { entries, index } = this.state.getState();
    const [before, next] = [this.entry, entries[index + steps]];
    if (!next)
      return logEvent('navigation', `There is no page to go ${steps < 0 ? 'back' : 'forward'} to`, {
        depth,
      });
    const verb = steps === 0 ? 'Reloads' : steps < 0 ? 'Goes back to' : 'Goes forward to';
    logEvent('navigation', `${verb} ${shortAddress(next.url.replace(/[?#].*/, ''))}`, { depth });
    this.state.setState({ index: index + steps });
    this.open(next, before);
  }

  private enter(entry: Entry, replaces: boolean): void {
    const { entries, index } = this.state.getState();
    const before = this.entry;
    const kept = entries.slice(0, replaces || before?.url === entry.url ? index : index + 1);
    const next = [...kept, entry].slice(-MAX_ENTRIES);
    this.state.setState({ entries: next, index: next.length - 1 });
    this.open(entry, before);
  }

  private cover(cover: ScreenOverPage): void {
    this.navigationCount++;
    this.found = undefined;
    this.connection.leave();
    this.state.setState({ cover });
  }

  private open(entry: Entry, before: Entry | undefined): void {
    const url = new URL(entry.url);
    const isSamePage =
      before &&
      before.url !== entry.url &&
      !entry.form &&
      new URL(before.url).pathname === url.pathname &&
      url.origin === APP_ORIGIN;
    if (this.found && isSamePage)
      return this.connection.moveWithin(entry.url, parametersOf(url, this.found.page));
    const { cover } = this.state.getState();
    const isProviderUrl = signInService(this.run.session).isOwn(entry.url);
    this.cover(isProviderUrl && cover?.kind === 'provider' ? cover : { kind: 'loading' });
    usePlay.setState({ challenge: undefined });
    const { navigationCount } = this;
    // Wait until the message that caused this move has been handled, since it may bring a new token.
    Promise.resolve()
      .then(() =>
        isProviderUrl
          ? this.openProvider(entry, navigationCount)
          : this.openPage(entry, navigationCount),
      )
      .catch(
        (error: unknown) =>
          navigationCount === this.navigationCount &&
          this.cover({ kind: 'missing', reason: describeError(error) }),
      );
  }

  private async openProvider(entry: Entry, navigationCount: number): Promise<void> {
    const outcome = await signInService(this.run.session).visit(entry);
    if (navigationCount !== this.navigationCount) return;
    if (outcome.kind === 'screen') this.cover({ kind: 'provider', screen: outcome.screen });
    else this.follow({ move: { ...outcome.visit, replaces: true }, isPrompted: false, depth: 0 });
  }

  private async openPage(entry: Entry, navigationCount: number): Promise<void> {
    const url = new URL(entry.url);
    const found = await destinationOf(this.run, url, entry.isFirst ?? false);
    if (navigationCount !== this.navigationCount) return;
    if (found.kind === 'private') return this.refuse(entry, found);
    if (!this.isForSigningIn('page' in found ? found.page : undefined))
      usePlay.setState({ wantedUrl: undefined });
    if (found.kind === 'missing') logEvent('error', found.reason);
    if (found.kind !== 'found') return this.cover(found);
    const { subject, page, isGuarded, troubles } = found;

    for (const text of troubles) logEvent('error', text);
    this.found = found;
    this.connection.show(subject, entry.url, {
      page,
      parameters: parametersOf(url, page, entry.form),
      guard: isGuarded ? page : undefined,
    });
    usePlay.setState({ shown: subject });
    this.state.setState({ cover: undefined });
  }

  private isForSigningIn(page: AppPage | undefined): boolean {
    return sampleAppOf(this.run.session).profiles.some(({ loginPageId, singleSignOn }) =>
      [loginPageId, singleSignOn?.callbackPageId].includes(page?.id ?? ''),
    );
  }

  private refuse(entry: Entry, cover: ScreenOverPage & { kind: 'private' }): void {
    const { session } = this.run;
    const { pages, profiles } = sampleAppOf(session);
    const { page, reason } = cover;
    const loginId = profiles.find(({ id }) => id === page.profileId)?.loginPageId;
    const login = pages.find(
      ({ id }) => id === loginId && id !== page.id && testPageOn(session, id),
    );
    logEvent('warning', `${page.name} is refused, because ${reason}.`, { offersSignIn: true });
    usePlay.setState({ wantedUrl: shortAddress(entry.url) });
    if (login)
      this.follow({ move: { url: addressOf(login), replaces: true }, isPrompted: false, depth: 1 });
    else this.cover(cover);
  }

  /** After a sign-in, returns to the page that required it, unless the login page is already navigating. */
  private followToken(token: string | null): void {
    const { wantedUrl } = usePlay.getState();
    if (token === null || wantedUrl === undefined) return;
    usePlay.setState({ wantedUrl: undefined });
    if (this.state.getState().cover?.kind === 'loading') return;
    logEvent('navigation', `Goes back to ${wantedUrl}`);
    this.enter({ url: APP_ORIGIN + wantedUrl }, true);
  }
}
