// Starts a canvas or Play frame, and keeps its components, interactions and packages as they are in the editor.

import type { Parts } from '../../../set/parts';
import { OUR_MATERIAL_UI } from './page-parts';
import { requestBuildIfServed } from './request-build';
import type { Sandbox } from '../../../frame/host/sandbox';
import type { CanvasStart } from '../../../frame/messages/canvas-messages';
import type { PagePart, SourcedTemplate } from '../../../frame/messages/code-messages';
import type { FromFrame, ToFrame } from '../../../frame/messages/messages';
import { asText, type JsonObject, sameJson } from '../../../prefab/common/json';
import { objectsIn } from '../../../prefab/fields';
import { type CodeRole, listOf } from '../../../set/files/code-files';
import { type Build, jobOf, keyOfJob } from '../../../set/files/packages';
import type { Session } from '../../state/session';
import { useServer } from '../linked-folder/server-store';
import { useBuilds } from './builds';
import { NO_TROUBLES, useFrameTroubles } from './frame-troubles';

function sourced({ root }: Session, role: CodeRole, template: JsonObject): SourcedTemplate {
  const owner = [root.assets, root.status.base?.set?.assets].find((assets) =>
    assets?.[listOf(role)]?.includes(template),
  );
  const { path, starts } =
    owner?.codeFiles?.find((file) => file.role === role && file.name === template.name) ?? {};
  return { template, file: path !== undefined && starts ? { path, starts } : undefined };
}

async function withOurMaterialUi(parts: readonly PagePart[]): Promise<PagePart[]> {
  return Promise.all(
    parts.map(async (part) =>
      part.name === OUR_MATERIAL_UI
        ? { ...part, text: (await import('virtual:frame-script/material-ui')).default }
        : part,
    ),
  );
}

export class CodeFeed {
  private readonly frame: 'canvas' | 'play';
  /** Messages wait here until the frame has been told to start. */
  private waiting: ToFrame[] | undefined = [];
  private followed: { session: Session; stop: () => void } | undefined;
  private drawn: Parts | undefined;
  private sent = new Map<string, SourcedTemplate>();
  /** The last build sent to the frame, for each job that the frame has waited for. */
  private readonly supplied = new Map<string, Build | undefined>();
  private readonly stopSupplying = useBuilds.subscribe(() => this.supply());

  constructor(
    private readonly sandbox: Sandbox,
    start: Omit<CanvasStart, 'type'>,
    onFailure: (reason: string) => void,
  ) {
    this.frame = start.play ? 'play' : 'canvas';
    withOurMaterialUi(start.parts).then(
      (parts) => {
        sandbox.send({ type: 'startCanvas', ...start, parts });
        for (const message of this.waiting ?? []) sandbox.send(message);
        this.waiting = undefined;
      },
      () => onFailure('Material UI could not be loaded. Check your connection.'),
    );
  }

  send(message: ToFrame): void {
    if (this.waiting) this.waiting.push(message);
    else this.sandbox.send(message);
  }

  /** Sends the frame the code that draws this session, now and after each change. */
  follow(session: Session): void {
    this.followed?.stop();
    this.followed = { session, stop: session.subscribe(() => this.define(session)) };
    this.define(session);
  }

  receive(message: FromFrame): void {
    if (message.type !== 'troubles' || !this.followed) return;
    useFrameTroubles.setState({ [this.frame]: message });
    for (const name of message.waiting) this.requestPackagesOf(name);
    this.supply();
  }

  dispose(): void {
    this.followed?.stop();
    this.stopSupplying();
    this.sandbox.dispose();
    useFrameTroubles.setState({ [this.frame]: NO_TROUBLES });
  }

  /** Requests a component's packages. Their list is read from the set, and not taken from the frame. */
  private requestPackagesOf(name: string): void {
    const job = jobOf(this.sent.get(name)?.template ?? {});
    if (job.packages.length === 0 || !this.followed) return;
    if (!this.supplied.has(keyOfJob(job))) this.supplied.set(keyOfJob(job), undefined);
    requestBuildIfServed(this.followed.session.root, job);
  }

  private supply(): void {
    for (const [key, before] of this.supplied) {
      const build = useBuilds.getState()[key];
      if (!build || build === before) continue;
      this.supplied.set(key, build);
      this.send({
        type: 'packages',
        key,
        build,
        canInstall: useServer.getState().canInstall === true,
      });
    }
  }

  private define(session: Session): void {
    const { drawn } = session.status;
    if (drawn === this.drawn) return;
    const before = this.sent;
    this.drawn = drawn;
    this.sent = new Map(
      objectsIn(drawn.assets.components).map((each) => [
        asText(each.name),
        sourced(session, 'component', each),
      ]),
    );
    this.send({
      type: 'define',
      components: [...this.sent].flatMap(([name, now]) =>
        sameJson(before.get(name), now) ? [] : [now],
      ),
      removed: [...before.keys()].filter((name) => !this.sent.has(name)),
      interactions:
        this.frame === 'play'
          ? objectsIn(drawn.assets.interactions).map((each) =>
              sourced(session, 'interaction', each),
            )
          : [],
    });
  }
}
