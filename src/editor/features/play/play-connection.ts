// The editor's end of a Play frame: it starts the page, and is its backend.
import type { CanvasSettings } from '../../../document/records';
import { Sandbox } from '../../../frame/host/sandbox';
import type { PageSetup } from '../../../frame/messages/code-messages';
import type { FromFrame, ToFrame } from '../../../frame/messages/messages';
import type { PlayEvent } from '../../../frame/messages/play-messages';
import type { PlayRun } from '../../state/mode';
import { CodeFeed } from '../packages/code-feed';
import { answer } from './answering';
import { usePlay } from './play-store';
import { type Played, playedFrom } from './played';

interface PlayConnectionSettings {
  readonly host: HTMLElement;
  readonly setup: PageSetup;
  readonly run: Pick<PlayRun, 'session' | 'prefabId'>;
  readonly colors: CanvasSettings['colors'];
  readonly onEvent: (event: PlayEvent) => void;
  readonly onMessage?: (message: FromFrame) => void;
  readonly onStopped: (reason: string) => void;
}

export class PlayConnection {
  /** The number of queries and actions that are waiting for their answer. */
  unanswered = 0;
  private readonly feed: CodeFeed;
  private readonly played: Played;

  constructor({ host, setup, run, colors, onEvent, onMessage, onStopped }: PlayConnectionSettings) {
    const { session, prefabId } = run;
    this.played = playedFrom(run, onEvent);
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
    const { interactions, variables, app, nodes } = this.played;
    const play = { interactions, variables, token: usePlay.getState().token };
    const isPage = session.doc.read.prefab(prefabId).fields.type === 'page';
    this.feed = new CodeFeed(sandbox, { ...setup, stopped: [], play }, onStopped);
    this.feed.follow(session);
    this.send({ type: 'setColors', colors });
    this.send({
      type: 'draw',
      revision: 1,
      root: { id: prefabId, isPage, app },
      nodes,
      removed: [],
    });
  }

  send(message: ToFrame): void {
    this.feed.send(message);
  }

  dispose(): void {
    this.feed.dispose();
  }

  private receive(message: FromFrame): void {
    this.feed.receive(message);
    if (message.type === 'playEvent') this.played.record(message.event);
    if (message.type === 'tokenChanged') usePlay.setState({ token: message.token });
    if (message.type !== 'ask') return;
    this.unanswered++;
    void answer(this.played, message).then((outcome) => {
      this.unanswered--;
      this.send({ type: 'answer', ticket: message.ticket, ...outcome });
    });
  }
}
