// The editor's end of a Play frame: it shows pages there, and is their backend.
import type { CanvasSettings } from '../../../document/records';
import { Sandbox } from '../../../frame/host/sandbox';
import type { PageSetup } from '../../../frame/messages/code-messages';
import type { FromFrame, ToFrame } from '../../../frame/messages/messages';
import type { PlayEvent, Tokens } from '../../../frame/messages/play-messages';
import { sameJson } from '../../../prefab/common/json';
import { recordVariableOf } from '../../../sample-app/addresses';
import { ISSUER } from '../../../sample-app/sign-in/addresses';
import { CodeFeed } from '../packages/code-feed';
import { answer } from './answering';
import { type PlaySubject, usePlay } from './play-store';
import { type Arrival, type Played, playedFrom } from './played';

export type Navigation = Extract<FromFrame, { type: 'navigate' }>;

interface PlayConnectionSettings {
  readonly host: HTMLElement;
  readonly setup: PageSetup;
  readonly colors: CanvasSettings['colors'];
  readonly onEvent: (event: PlayEvent) => void;
  readonly onNavigate?: (navigation: Navigation) => void;
  readonly onMessage?: (message: FromFrame) => void;
  readonly onStopped: (reason: string) => void;
}

export class PlayConnection {
  /** The number of queries and actions that are waiting for their answer. */
  unanswered = 0;
  private readonly feed: CodeFeed;
  private played: Played | undefined;
  private visit = 0;
  /** The tokens as the frame has them. */
  private tokens = usePlay.getState().tokens;
  private readonly stopFollowing = usePlay.subscribe(({ tokens, call }, before) => {
    if (tokens !== this.tokens) this.send({ type: 'setTokens', tokens });
    this.tokens = tokens;
    if (call && call !== before.call) this.send({ type: 'callFunction', ...call });
  });

  constructor(private readonly settings: PlayConnectionSettings) {
    const { host, setup, colors, onMessage, onStopped } = settings;
    const sandbox = new Sandbox({
      program: 'canvas',
      host,
      title: 'Play',
      allowsNetwork: setup.packageUrl !== null,
      isInteractive: true,
      onMessage: (message) => {
        this.receive(message);
        onMessage?.(message);
      },
      onStopped,
    });
    const play = { tokens: this.tokens, providerOrigin: ISSUER };
    this.feed = new CodeFeed(sandbox, { ...setup, stopped: [], play }, onStopped);
    this.send({ type: 'setColors', colors });
  }

  /** Draws a page afresh. The frame keeps its storage, as a browser does. */
  show(subject: PlaySubject, url: string, arrival: Arrival): void {
    const { session, prefabId } = subject;
    this.leave();
    const played = playedFrom(subject, arrival, this.settings.onEvent);
    const isPage = session.doc.read.prefab(prefabId).fields.type === 'page';
    this.played = played;
    this.feed.follow(session);
    this.moveWithin(url, arrival.parameters);
    this.send({
      type: 'draw',
      revision: this.visit,
      root: { id: prefabId, isPage, app: played.app },
      nodes: played.nodes,
      removed: [],
    });
  }

  /** Gives the current page another query or fragment. */
  moveWithin(url: string, parameters: Arrival['parameters']): void {
    if (!this.played) return;
    const { interactions, variables, page, showsUser } = this.played;
    const variable = page && recordVariableOf(page);
    this.played = { ...this.played, parameters };
    this.send({
      type: 'showPage',
      visit: this.visit,
      url,
      parameters,
      interactions,
      variables,
      record:
        page?.modelId && variable
          ? { modelId: page.modelId, id: parameters[variable] ?? '' }
          : undefined,
      showsUser,
    });
  }

  leave(): void {
    this.visit++;
    if (this.played) this.send({ type: 'leavePage' });
    this.played = undefined;
  }

  send(message: ToFrame): void {
    this.feed.send(message);
  }

  dispose(): void {
    this.stopFollowing();
    this.feed.dispose();
  }

  private takeTokens(tokens: Tokens): void {
    if (sameJson(tokens, this.tokens)) return;
    this.tokens = tokens;
    usePlay.setState({ tokens });
  }

  private receive(message: FromFrame): void {
    this.feed.receive(message);
    if (message.type === 'playEvent') this.settings.onEvent(message.event);
    if (message.type === 'navigate' && message.visit === this.visit)
      this.settings.onNavigate?.(message);
    if (message.type === 'tokensChanged' || message.type === 'navigate')
      this.takeTokens(message.tokens);
    if (message.type !== 'ask' || message.visit !== this.visit || !this.played) return;
    const { visit } = this;
    this.unanswered++;
    void answer(this.played, message).then((outcome) => {
      this.unanswered--;
      if (visit === this.visit) this.send({ type: 'answer', ticket: message.ticket, ...outcome });
    });
  }
}
