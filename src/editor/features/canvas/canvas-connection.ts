// The editor's end of a canvas frame: it sends what to draw, and keeps what the frame reports.
import { createStore } from 'zustand';
import type { Id, Patch } from '../../../document/records';
import { descendantsOf } from '../../../document/tree';
import { Sandbox } from '../../../frame/host/sandbox';
import type { Level, Outlines } from '../../../frame/messages/canvas-messages';
import type { FromFrame, ToFrame } from '../../../frame/messages/messages';
import { type Json, sameJson } from '../../../prefab/common/json';
import { objectsIn } from '../../../prefab/fields';
import { viewComponent } from '../../../prefab/views';
import type { SetAssets } from '../../../set/files/component-set';
import { sampleAppOf } from '../../state/sample-app';
import type { Session } from '../../state/session';
import type { Point } from '../drag/drag-store';
import { drawnNodesOf, type Overrides, revealing } from './drawn-nodes';

interface Reported {
  /** The prefab whose latest state is on screen. */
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

export interface ConnectionSettings {
  readonly host: HTMLElement;
  readonly assets: SetAssets;
  /** Null while the network is off. */
  readonly packageUrl: string | null;
  readonly stopped: readonly string[];
  /** With the component that was being drawn, if any. */
  readonly onStopped: (reason: string, component: string) => void;
}

export async function scriptFor({ script, components }: SetAssets): Promise<string | null> {
  if (script !== null) return script;
  const isNeeded = objectsIn(components)
    .map(viewComponent)
    .some(({ jsx, styles }) => (jsx + styles).includes('MaterialUI'));
  return isNeeded ? (await import('virtual:frame-script/material-ui')).default : null;
}

export class CanvasConnection {
  readonly state = createStore<Reported>(() => NOTHING);
  private readonly sandbox: Sandbox;
  /** Messages wait here until the frame has been told to start. */
  private waiting: ToFrame[] | undefined = [];
  private shown:
    { session: Session; prefabId: Id; overrides: Overrides; stop: () => void } | undefined;
  private readonly started: ReadonlySet<Json>;
  private revision = 0;
  private drawing = '';
  private lastToken = 0;
  private readonly probes = new Map<number, (levels: readonly Level[]) => void>();

  constructor({ host, assets, packageUrl, stopped, onStopped }: ConnectionSettings) {
    this.started = new Set(assets.components);
    this.sandbox = new Sandbox({
      program: 'canvas',
      host,
      title: 'Canvas',
      allowsNetwork: packageUrl !== null,
      onMessage: (message) => this.receive(message),
      onStopped: (reason) => onStopped(reason, this.drawing),
    });
    scriptFor(assets).then(
      (script) => {
        this.sandbox.send({
          type: 'startCanvas',
          components: assets.components ?? [],
          script,
          packageUrl,
          stopped,
        });
        for (const message of this.waiting ?? []) this.sandbox.send(message);
        this.waiting = undefined;
      },
      () => onStopped('Material UI could not be loaded. Check your connection.', ''),
    );
  }

  send(message: ToFrame): void {
    if (this.waiting) this.waiting.push(message);
    else this.sandbox.send(message);
  }

  /** Draws a prefab whole, and from then on only what its patches touch. */
  show(session: Session, prefabId: Id): void {
    this.shown?.stop();
    const { read } = session.doc;
    const stops = [
      session.doc.subscribe((patches) => this.follow(patches)),
      session.view.subscribe(
        (view, before) =>
          (view.nodeId !== before.nodeId || view.otherIds !== before.otherIds) && this.select(true),
      ),
    ];
    const overrides = revealing(read, session.view.getState().nodeId);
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
        extraComponents: session.status.drawn.assets.components?.filter(
          (each) => !this.started.has(each),
        ),
      },
      nodes,
      removed: [],
    });
    this.select(true);
  }

  /** Asks what is under a point. The answer also lands in `state.levels`. */
  probe(point: Point, forDrop = false): Promise<readonly Level[]> {
    const token = ++this.lastToken;
    this.send({ type: 'probe', token, point, forDrop });
    return new Promise((resolve) => this.probes.set(token, resolve));
  }

  dispose(): void {
    this.shown?.stop();
    this.sandbox.dispose();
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
    const after = revealing(session.doc.read, nodeId);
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
    this.state.setState({ drawnId: undefined });
    this.send({
      type: 'draw',
      revision: ++this.revision,
      nodes,
      removed: ids.filter((id) => !read.find(id)),
    });
  }

  private receive(message: FromFrame): void {
    switch (message.type) {
      case 'drawing':
        this.drawing = message.component;
        break;
      case 'drawn':
        if (message.revision === this.revision)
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
        // The frame's word is only taken for nodes that are in the prefab on screen.
        const levels = message.levels.filter(({ id }) => this.isShown(id));
        this.state.setState({ levels });
        answer(levels);
      }
    }
  }

  /** A view can be one render ahead of the connection, so it names the session that it shows. */
  isShown(id: Id, session: Session | undefined = this.shown?.session): boolean {
    const record = session?.doc.read.find(id);
    return record?.kind === 'node'
      ? record.prefabId === this.shown?.prefabId
      : record !== undefined && id === this.shown?.prefabId;
  }
}
