// Draws or plays a prefab or a page in a frame of its own, and says what went wrong there.
import type { Id } from '../../document/records';
import type { TrialFailure, TrialStep } from '../../document/trial-protocol';
import type { CodeFault } from '../../frame/messages/code-messages';
import type { FromFrame, ToFrame } from '../../frame/messages/messages';
import type { PlayEvent } from '../../frame/messages/play-messages';
import { pause } from '../../prefab/common/pause';
import { CanvasConnection } from '../features/canvas/canvas-connection';
import { firstAddressOf, firstPageOf, parametersOf } from '../features/play/first-address';
import { PlayConnection } from '../features/play/play-connection';
import { SIGNED_OUT, usePlay } from '../features/play/play-store';
import { sampleRecords } from '../features/play/records';
import { keepSignedIn, signInService } from '../features/play/signing-in';
import type { Session } from '../state/session';
import { VIEWPORTS } from '../state/viewports';
import { type TrialContext, sizeForPicture } from './trial-context';
import { Inbox, type Stopped } from './inbox';

/** After this long without activity, effects, short timers and queries count as done. */
const QUIET_MS = { design: 150, play: 500 };

/** A page that never goes quiet, such as one that polls, is judged after this many waits. */
const MAX_WAITS = 6;

type StandIns = Extract<FromFrame, { type: 'standIns' }>;

interface Connection {
  readonly unanswered?: number;
  send(message: ToFrame): void;
  dispose(): void;
}

export interface Shown {
  readonly session: Session;
  readonly prefabId: Id;
}

async function settled(
  connection: Connection,
  inbox: Inbox,
  quietMs: number,
): Promise<StandIns | Stopped> {
  const first = await inbox.next('drawn');
  if (first.type === 'stopped') return first;
  const activityCount = (): number => inbox.ofType('ask').length + inbox.ofType('playEvent').length;
  for (let waits = 1; ; waits++) {
    const before = activityCount();
    await pause(quietMs);
    connection.send({ type: 'listStandIns' });
    const answer = await inbox.next('standIns');
    if (answer.type === 'stopped') return answer;
    const isWaiting =
      Boolean(connection.unanswered) || answer.standIns.some(({ isBusy }) => isBusy);
    if (
      waits >= (isWaiting ? MAX_WAITS * 5 : MAX_WAITS) ||
      (!isWaiting && activityCount() === before)
    )
      return answer;
  }
}

function stepOfFault({ name, role, path, part, line, message }: CodeFault): TrialStep {
  if (message.endsWith('Failed to fetch'))
    return {
      type: 'note',
      text: `A request${name && ` of ${name}`} failed, since a test has no network.`,
    };
  if (name)
    return {
      type: 'failure',
      message: `${name} failed: ${message}`,
      culprit: { kind: 'code', role, name, part, line },
    };
  return path === undefined
    ? { type: 'failure', message }
    : {
        type: 'failure',
        stage: 'setup',
        message: `${path} failed: ${message}`,
        culprit: { kind: 'file', path },
      };
}

function failureOfHang(inbox: Inbox, { reason }: Stopped): TrialFailure {
  const name = inbox.ofType('drawing').at(-1)?.component;
  if (!name) return { type: 'failure', message: reason, isHang: true };
  return {
    type: 'failure',
    message: `It hung while drawing ${name}, or soon after, and was stopped.`,
    culprit: { kind: 'code', role: 'component', name, part: 'jsx', line: 1 },
    isHang: true,
  };
}

function stepsFor(
  inbox: Inbox,
  { standIns, restless }: StandIns,
  events: readonly PlayEvent[],
): TrialStep[] {
  const faults = inbox.ofType('troubles').at(-1)?.faults ?? [];
  const hasThrown = faults.some(({ name }) => name);
  const lacking = standIns.filter(
    ({ kind }) => kind === 'unknown' || (kind === 'fault' && !hasThrown),
  );
  const steps: TrialStep[] = [
    ...faults.map(stepOfFault),
    ...restless.map((name): TrialStep => ({
      type: 'failure',
      message: `${name} draws itself again without end. Look for an effect that sets state after every drawing.`,
      culprit: { kind: 'code', role: 'component', name, part: 'jsx', line: 1 },
    })),
    ...lacking.map(({ text }): TrialStep => ({ type: 'failure', message: text })),
    ...events.flatMap(({ kind, text, fault }): TrialStep[] => {
      if (kind === 'notice' || kind === 'warning') return [{ type: 'note', text }];
      if (kind !== 'error') return [];
      return [
        fault?.name || fault?.message.endsWith('Failed to fetch')
          ? stepOfFault(fault)
          : { type: 'failure', message: text },
      ];
    }),
    ...(standIns.some(({ kind }) => kind === 'package') ? [{ type: 'placeholder' } as const] : []),
  ];
  return [...new Map(steps.map((step) => [JSON.stringify(step), step])).values()];
}

async function* watch(
  connection: Connection,
  inbox: Inbox,
  picture: TrialStep,
  events?: readonly PlayEvent[],
): AsyncGenerator<TrialStep, void> {
  try {
    const end = await settled(connection, inbox, QUIET_MS[events ? 'play' : 'design']);
    yield* end.type === 'stopped'
      ? [failureOfHang(inbox, end)]
      : [...stepsFor(inbox, end, events ?? []), picture];
  } finally {
    connection.dispose();
  }
}

export const widthOf = ({ session, prefabId }: Shown): number =>
  VIEWPORTS[session.doc.read.prefab(prefabId).fields.type === 'page' ? 'desktop' : 'portrait']
    .width;

export function draw(
  context: TrialContext,
  shown: Shown,
  pictureName: string,
  width: number,
): AsyncGenerator<TrialStep, void> {
  const { host, setup, root } = context;
  const [inbox, picture] = [new Inbox(), sizeForPicture(context, width, pictureName)];
  const connection = new CanvasConnection({
    host,
    setup,
    stopped: [],
    onMessage: inbox.put,
    onStopped: inbox.stop,
  });
  connection.send({ type: 'setColors', colors: root.doc.read.set().canvas.colors });
  connection.show(shown.session, shown.prefabId);
  return watch(connection, inbox, picture);
}

/** Each run starts on fresh sample records, and signed out unless its page is private. It follows no link. */
export async function* play(
  context: TrialContext,
  run: Shown,
  width: number,
): AsyncGenerator<TrialStep, void> {
  const { host, setup, root } = context;
  const [inbox, picture] = [new Inbox(), sizeForPicture(context, width, 'play')];
  usePlay.setState({ tokens: SIGNED_OUT });
  await sampleRecords().reset();
  const [page, url] = [firstPageOf(run), firstAddressOf(run)];
  if (page?.profileId && run.session.status.staged?.on)
    keepSignedIn(await signInService(root).issue({ profileId: page.profileId, userId: 1 }));
  const events: PlayEvent[] = [];
  const connection = new PlayConnection({
    host,
    setup,
    colors: root.doc.read.set().canvas.colors,
    onEvent: (event) => events.push(event),
    onMessage: inbox.put,
    onStopped: inbox.stop,
  });
  connection.show(run, url.href, { page, parameters: parametersOf(url, page) });
  yield* watch(connection, inbox, picture, events);
}
