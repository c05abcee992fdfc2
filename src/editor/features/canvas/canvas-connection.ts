// The editor's end of a canvas frame: it sends what to draw, and keeps what the frame reports.
import { createStore } from 'zustand';
import type { Id, Patch } from '../../../document/records';
import { descendantsOf } from '../../../document/tree';
import { Sandbox } from '../../../frame/host/sandbox';
import type { Level, Outlines } from '../../../frame/messages/canvas-messages';
import type { PageSetup } from '../../../frame/messages/code-messages';
import type { FromFrame, ToFrame } from '../../../frame/messages/messages';
import { sameJson } from '../../../prefab/common/json';
import { sampleAppOf } from '../../state/sample-app';
import type { Session } from '../../state/session';
import type { Point } from '../drag/drag-store';
import { CodeFeed } from '../packages/code-feed';
import { drawnNodesOf, type Overrides, overridesToReveal } from './drawn-nodes';

interface Reported {
  /** The prefab on screen. Undefined while the frame is behind with drawing it. */
  readonly drawnId: Id | undefined;
  readonly outlines: Omit<Outlines, 'type'>;
  readonly undrawn: readonly Id[];
  readonly hasBlockedContent: boolean;
  /** The nodes under the pointer, innermost first. */
  readonly levels: readonly Level[];
}

const NOTHING: Reported = {
  drawnId: undefined,
  outlines: { selected: [], wrappers: [], scrollbarWidth: 0 },
  undrawn: [],
  hasBlockedContent: false,
  levels: [],
};

/** Show progress only after this long, so that the usual, faster edit causes no extra render. */
const BEHIND_AFTER_MS = 100;

export interface ConnectionSettings {
  readonly host: HTMLElement;
  readonly setup: PageSetup;
  readonly stopped: readonly string[];
  /** `component` is the one that was being drawn, or empty. */
  readonly onStopped: (reason: string, component: string) => void;
  readonly onMessage?: (message: FromFrame) => void;
}

export class CanvasConnection {
  readonly state = createStore<Reported>(() => NOTHING);
  private readonly feed: CodeFeed;
  private shown:
    { session: Session; prefabId: Id; overrides: Overrides; stop: () => void } | undefined;

  private revision = 0;
  private behindTimer: number | undefined;
  private drawing = '';
  private lastToken = 0;
  private readonly probes = new Map<number, (levels: readonly Level[]) => void>();

  constructor({ host, setup, stopped, onStopped, onMessage }: ConnectionSettings) {
    const sandbox = new Sandbox({
      program: 'canvas',
      host,
      title: 'Canvas',
      allowsNetwork: setup.packageUrl !== null,
      onMessage: (message) => {
        this.receive(message);
        onMessage?.(message);
      },
      onStopped: (reason) => onStopped(reason, this.drawing),
    });
    this.feed = new CodeFeed(sandbox, { ...setup, stopped }, (reason) => onStopped(reason, ''));
  }

  send(message: ToFrame): void {
    this.feed.send(message);
  }

  /** Draws a prefab whole, and from then on only what its patches touch. */
  show(session: Session, prefabId: Id): void {
    this.shown?.stop();
    this.feed.follow(session);
    const { read } = session.doc;
    const stops = [
      session.doc.subscribe((patches) => this.follow(patches)),
      session.view.subscribe(
        (view, before) =>
          (view.nodeId !== before.nodeId || view.otherIds !== before.otherIds) && this.select(true),
      ),
    ];
    const overrides = overridesToReveal(read, session.view.getState().nodeId);
    this.shown = { session, prefabId, overrides, stop: () => stops.forEach((stop) => stop()) };
    this.state.setState(NOTHING);
    const prefab = read.prefab(prefabId);
    const nodes = [prefab, ...descendantsOf(read, prefabId)].flatMap((record) =>
      drawnNodesOf(session, record, overrides),
    );
    this.send({
      type: 'draw',
      revision: ++this.revision,
      root: {
        id: prefabId,
        isPage: prefab.fields.type === 'page',
        app: sampleAppOf(session),
      },
      nodes,
      removed: [],
    });
    this.select(true);
  }

  /** Asks which nodes are under a point. The answer is also stored in `state.levels`. */
  probe(point: Point, forDrop = false): Promise<readonly Level[]> {
    const token = ++this.lastToken;
    this.send({ type: 'probe', token, point, forDrop });
    return new Promise((resolve) => this.probes.set(token, resolve));
  }

  dispose(): void {
    this.shown?.stop();
    this.feed.dispose();
  }

  private follow(patches: readonly Patch[]): void {
    const own = patches.filter(({ id, before, after }) => {
      const record = after ?? before;
      return record?.kind === 'node'
        ? record.prefabId === this.shown?.prefabId
        : id === this.shown?.prefabId && before?.children !== after?.children;
    });
    this.redraw(own.map(({ id }) => id));
  }

  private select(scrolls: boolean): void {
    if (!this.shown) return;
    const { session, overrides: before } = this.shown;
    const { nodeId, prefabId } = session.view.getState();
    if (prefabId !== this.shown.prefabId) return;
    const after = overridesToReveal(session.doc.read, nodeId);
    this.shown.overrides = after;
    this.redraw(
      [...new Set([...before.keys(), ...after.keys()])].filter(
        (id) => !sameJson(before.get(id), after.get(id)),
      ),
    );
    this.send({ type: 'select', ids: session.selectedIds, scrolls });
  }

  private redraw(ids: readonly Id[]): void {
    if (!this.shown || ids.length === 0) return;
    const { session, overrides } = this.shown;
    const { read } = session.doc;
    const nodes = ids.flatMap((id) =>
      read.find(id) ? drawnNodesOf(session, read.content(id), overrides) : [],
    );
    this.behindTimer ??= window.setTimeout(
      () => this.state.setState({ drawnId: undefined }),
      BEHIND_AFTER_MS,
    );
    this.send({
      type: 'draw',
      revision: ++this.revision,
      nodes,
      removed: ids.filter((id) => !read.find(id)),
    });
  }

  private receive(message: FromFrame): void {
    this.feed.receive(message);
    switch (message.type) {
      case 'drawing':
        this.drawing = message.component;
        break;
      case 'drawn':
        if (message.revision !== this.revision) break;
        clearTimeout(this.behindTimer);
        this.behindTimer = undefined;
        this.state.setState({ drawnId: this.shown?.prefabId });
        break;
      case 'outlines':
        this.state.setState({ outlines: message });
        break;
      case 'undrawn':
        this.state.setState({ undrawn: message.ids, hasBlockedContent: message.hasBlockedContent });
        break;
      case 'probed': {
        const answer = this.probes.get(message.token);
        if (!answer) break;
        this.probes.delete(message.token);
        // The frame is not trusted, so accept only nodes of the prefab on screen.
        const levels = message.levels.filter(({ id }) => this.isShown(id));
        this.state.setState({ levels });
        answer(levels);
      }
    }
  }

  /** A view passes its own session, since it can be one render ahead of the connection. */
  isShown(id: Id, session: Session | undefined = this.shown?.session): boolean {
    const record = session?.doc.read.find(id);
    return record?.kind === 'node'
      ? record.prefabId === this.shown?.prefabId
      : record !== undefined && id === this.shown?.prefabId;
  }
}
