// What the editor is doing, as one value, and every way in which that changes.
import type { Id } from '../../document/records';
import type { PlayEvent } from '../../frame/messages/play-messages';
import type { LogEntry } from '../../frame/messages/popup-messages';
import type { Session } from './session';
import { type Drop, type DropOutcome, type Placed, startDrop } from './test-drop';

export interface OpenTemplate {
  readonly session: Session;
  /** Whose template it is, as in "Add tab on Tabs". */
  readonly owner: string;
}

export interface PlayRun {
  /** The set's own, or a test drop's result. */
  readonly session: Session;
  readonly prefabId: Id;
  readonly startedAt: number;
}

export interface TimelineEntry extends PlayEvent {
  readonly id: number;
  /** Since the run began. */
  readonly seconds: number;
}

interface Designing {
  readonly name: 'design';
  /** A stack, since a child template's nodes can have templates of their own. */
  readonly templates: readonly OpenTemplate[];
}

export interface Testing {
  readonly name: 'test';
  readonly drop: Drop;
  readonly log: readonly LogEntry[];
}

interface Playing {
  readonly name: 'play';
  readonly run: PlayRun;
  readonly timeline: readonly TimelineEntry[];
  /** The test drop whose result plays, to go back to. */
  readonly from?: Testing;
}

export type SampleAppView = 'properties' | 'records';

export interface Mode {
  readonly stage: Designing | Testing | Playing;
  /** A workbench covers the stage and leaves it as it is. The sample app's covers this one too. */
  readonly popupWorkbench?: { readonly line?: number; readonly resumesDrop: boolean };
  readonly sampleAppView?: SampleAppView;
}

export type StageName = Mode['stage']['name'];

export type ModeEvent =
  | { readonly type: 'enter'; readonly stage: StageName }
  | { readonly type: 'dropAgain' }
  | { readonly type: 'popupLogged'; readonly log: readonly LogEntry[] }
  | { readonly type: 'popupEnded'; readonly outcome: DropOutcome }
  | { readonly type: 'playAgain' }
  | { readonly type: 'played'; readonly event: PlayEvent }
  | { readonly type: 'clearTimeline' }
  | { readonly type: 'openTemplate'; readonly template: OpenTemplate }
  | { readonly type: 'closeTemplate' }
  | { readonly type: 'openPopupWorkbench'; readonly line?: number }
  | { readonly type: 'closePopupWorkbench' }
  | {
      readonly type: 'showOutcome';
      readonly outcome: DropOutcome;
      readonly log: readonly LogEntry[];
    }
  | { readonly type: 'showSampleApp'; readonly view: SampleAppView }
  | { readonly type: 'closeSampleApp'; readonly changed: 'app' | 'records' | 'nothing' }
  | { readonly type: 'nodeSelected' }
  | { readonly type: 'prefabSelected' }
  /** The prefab or its components have changed on disk. */
  | { readonly type: 'prefabReloaded' };

export const DESIGN: Mode = { stage: { name: 'design', templates: [] } };

export const TIMELINE_LIMIT = 500;

/** The test drop that is on show, or whose result plays. */
export const testingIn = ({ stage }: Mode): Testing | undefined =>
  stage.name === 'play' ? stage.from : stage.name === 'test' ? stage : undefined;

export function placedDropIn(mode: Mode): Placed | undefined {
  const drop = testingIn(mode)?.drop;
  return drop?.phase === 'placed' ? drop : undefined;
}

export const runIn = ({ stage }: Mode): PlayRun | undefined =>
  stage.name === 'play' ? stage.run : undefined;

export const templateIn = ({ stage }: Mode): OpenTemplate | undefined =>
  stage.name === 'design' ? stage.templates.at(-1) : undefined;

export const hasWorkbench = ({ popupWorkbench, sampleAppView }: Mode): boolean =>
  popupWorkbench !== undefined || sampleAppView !== undefined;

function dropping(root: Session): Mode {
  const drop = startDrop(root);
  return drop ? { stage: { name: 'test', drop, log: [] } } : DESIGN;
}

function playing(session: Session, from?: Testing): Mode {
  const { prefabId } = session.view.getState();
  if (prefabId === undefined) return DESIGN;
  const run = { session, prefabId, startedAt: performance.now() };
  return { stage: { name: 'play', run, timeline: [], from } };
}

/** Play takes a test drop's result where there is one, and Test drop then goes back to it. */
function entering(mode: Mode, name: StageName, root: Session): Mode {
  const placed = placedDropIn(mode);
  const from = placed && testingIn(mode);
  if (name === 'design') return DESIGN;
  if (name === 'play') return playing(placed?.result ?? root, from);
  return from && mode.stage.name === 'play' ? { stage: from } : dropping(root);
}

function playingAgain(mode: Mode): Mode {
  const { stage } = mode;
  return stage.name === 'play' ? { ...mode, ...playing(stage.run.session, stage.from) } : mode;
}

const withoutTemplates = (mode: Mode): Mode => (templateIn(mode) ? { ...mode, ...DESIGN } : mode);

function withEntry(stage: Playing, event: PlayEvent): Playing {
  const { run, timeline } = stage;
  const id = (timeline.at(-1)?.id ?? 0) + 1;
  const seconds = (performance.now() - run.startedAt) / 1000;
  return {
    ...stage,
    timeline: [...timeline.slice(1 - TIMELINE_LIMIT), { ...event, id, seconds }],
  };
}

/** `root` is the session of the whole set. An event that does not apply gives `mode` back. */
export function nextMode(mode: Mode, event: ModeEvent, root: Session): Mode {
  const { stage } = mode;
  const withStage = (next: Mode['stage'] | false): Mode => (next ? { ...mode, stage: next } : mode);
  switch (event.type) {
    case 'enter':
      return entering(mode, event.stage, root);
    case 'dropAgain':
      return dropping(root);
    case 'popupLogged':
      return withStage(stage.name === 'test' && { ...stage, log: event.log });
    case 'popupEnded':
      return withStage(stage.name === 'test' && { ...stage, drop: event.outcome });
    case 'playAgain':
      return playingAgain(mode);
    case 'played':
      return withStage(stage.name === 'play' && withEntry(stage, event.event));
    case 'clearTimeline':
      return withStage(stage.name === 'play' && { ...stage, timeline: [] });
    case 'openTemplate':
      return withStage(
        stage.name === 'design' && { ...stage, templates: [...stage.templates, event.template] },
      );
    case 'closeTemplate':
      return withStage(
        stage.name === 'design' && { ...stage, templates: stage.templates.slice(0, -1) },
      );
    case 'openPopupWorkbench': {
      // A result stays, to go back to. A pop-up that was running starts again afterwards.
      const resumesDrop = stage.name === 'test' && !placedDropIn(mode);
      return {
        ...(placedDropIn(mode) ? mode : DESIGN),
        popupWorkbench: { line: event.line, resumesDrop },
      };
    }
    case 'closePopupWorkbench':
      return mode.popupWorkbench?.resumesDrop
        ? dropping(root)
        : { ...mode, popupWorkbench: undefined };
    case 'showOutcome':
      return { stage: { name: 'test', drop: event.outcome, log: event.log } };
    case 'showSampleApp':
      return { ...mode, sampleAppView: event.view };
    case 'closeSampleApp': {
      const closed = { ...mode, sampleAppView: undefined };
      if (event.changed === 'nothing') return closed;
      const isInPopup = stage.name === 'test' && stage.drop.phase === 'popup';
      return isInPopup && event.changed === 'app' ? dropping(root) : playingAgain(closed);
    }
    case 'nodeSelected':
      return withoutTemplates(mode);
    case 'prefabSelected':
      if (stage.name === 'play') return playing(root);
      if (stage.name === 'test') return dropping(root);
      return root.view.getState().prefabId === undefined
        ? { ...DESIGN, sampleAppView: mode.sampleAppView }
        : withoutTemplates(mode);
    case 'prefabReloaded':
      return testingIn(mode) ? dropping(root) : playingAgain(withoutTemplates(mode));
  }
}
