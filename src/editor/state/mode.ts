// What the editor is doing, as one value, with all of its transitions.
import type { Id } from '../../document/records';
import type { PlayEvent } from '../../frame/messages/play-messages';
import type { LogEntry } from '../../frame/messages/popup-messages';
import type { OpenPage, PendingDrop } from './open-page';
import type { Session } from './session';
import type { Drop, DropOutcome, DropSetting, Placed } from './test-drop';

export interface OpenTemplate {
  readonly session: Session;
  /** Names the option and node that own the template, as in "Add tab on Tabs". */
  readonly owner: string;
}

export interface PlayRun {
  /** The set's session, or a page's. */
  readonly session: Session;
  readonly prefabId: Id;
  readonly startedAt: number;
}

export interface TimelineEntry extends PlayEvent {
  readonly id: number;
  /** Counted from the start of the run. */
  readonly seconds: number;
}

interface Designing {
  readonly name: 'design';
  /** A stack, since a child template's nodes can have templates of their own. */
  readonly templates: readonly OpenTemplate[];
}

export interface TestDropStage {
  readonly name: 'test';
  /** Where the drop lands. If unset, the setting that suits the prefab is chosen. */
  readonly setting?: DropSetting;
  readonly drop: Drop;
  readonly log: readonly LogEntry[];
  /** A further drop on the result, while its pop-up is open. */
  readonly adding?: PendingDrop;
}

export interface TestPageStage {
  readonly name: 'page';
  readonly pageId: string;
  readonly page: OpenPage;
  readonly log: readonly LogEntry[];
  readonly adding?: PendingDrop;
}

interface Playing {
  readonly name: 'play';
  readonly run: PlayRun;
  readonly timeline: readonly TimelineEntry[];
  /** The test drop or test page that is being played, to return to afterwards. */
  readonly from?: TestDropStage | TestPageStage;
}

export type SampleAppView = 'properties' | 'records';

export interface Mode {
  readonly stage: Designing | TestDropStage | TestPageStage | Playing;
  /** A workbench covers the stage without changing it. The sample app's workbench can cover the pop-up's. */
  readonly popupWorkbench?: { readonly line?: number; readonly resumesDrop: boolean };
  readonly sampleAppView?: SampleAppView;
}

export type StageName = Mode['stage']['name'];

export type ModeEvent =
  | { readonly type: 'enter'; readonly stage: Exclude<StageName, 'page'> }
  | { readonly type: 'dropAgain'; readonly setting?: DropSetting }
  | { readonly type: 'dropPrepared'; readonly setting: DropSetting; readonly drop: Drop }
  | { readonly type: 'openPage'; readonly pageId: string; readonly page: OpenPage }
  /** `pending` is undefined once the drop's pop-up has ended. */
  | { readonly type: 'addToPage'; readonly pending: PendingDrop | undefined }
  | { readonly type: 'backToPage' }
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

const beforePlay = ({ stage }: Mode): Mode['stage'] | undefined =>
  stage.name === 'play' ? stage.from : stage;

/** The test drop that is shown, or whose result is being played. */
export function testDropIn(mode: Mode): TestDropStage | undefined {
  const stage = beforePlay(mode);
  return stage?.name === 'test' ? stage : undefined;
}

/** The test page that is shown or being played. */
export function testPageIn(mode: Mode): TestPageStage | undefined {
  const stage = beforePlay(mode);
  return stage?.name === 'page' ? stage : undefined;
}

/** The open page: a test page, or the page that a test drop has landed on. */
export const pageIn = (mode: Mode): OpenPage | undefined =>
  (testPageIn(mode) ?? placedDropIn(mode))?.page;

/** The drop whose pop-up is on screen. */
export function pendingDropIn({ stage }: Mode): PendingDrop | undefined {
  if (stage.name === 'test' && stage.drop.phase === 'popup') return stage.drop.pending;
  return stage.name === 'test' || stage.name === 'page' ? stage.adding : undefined;
}

export const popupLogIn = (mode: Mode): readonly LogEntry[] | undefined =>
  (testDropIn(mode) ?? testPageIn(mode))?.log;

export function placedDropIn(mode: Mode): Placed | undefined {
  const drop = testDropIn(mode)?.drop;
  return drop?.phase === 'placed' ? drop : undefined;
}

export const runIn = ({ stage }: Mode): PlayRun | undefined =>
  stage.name === 'play' ? stage.run : undefined;

export const templateIn = ({ stage }: Mode): OpenTemplate | undefined =>
  stage.name === 'design' ? stage.templates.at(-1) : undefined;

export const hasWorkbench = ({ popupWorkbench, sampleAppView }: Mode): boolean =>
  popupWorkbench !== undefined || sampleAppView !== undefined;

function startTestDrop(root: Session, setting?: DropSetting): Mode {
  return root.view.getState().prefabId === undefined
    ? DESIGN
    : { stage: { name: 'test', setting, drop: { phase: 'preparing' }, log: [] } };
}

function startPlay(session: Session, from?: TestDropStage | TestPageStage): Mode {
  const { prefabId } = session.view.getState();
  if (prefabId === undefined) return DESIGN;
  const run = { session, prefabId, startedAt: performance.now() };
  return { stage: { name: 'play', run, timeline: [], from } };
}

/** Play runs the open page, if there is one. From Play, Test drop returns to its result. */
function enterStage(mode: Mode, name: StageName, root: Session): Mode {
  const page = pageIn(mode);
  const from = page && (testPageIn(mode) ?? testDropIn(mode));
  if (name === 'design') return DESIGN;
  if (name === 'play')
    return startPlay(page?.session ?? root, from && { ...from, adding: undefined });
  return from?.name === 'test' && mode.stage.name === 'play'
    ? { stage: from }
    : startTestDrop(root, testDropIn(mode)?.setting);
}

function restartPlay(mode: Mode): Mode {
  const { stage } = mode;
  return stage.name === 'play' ? { ...mode, ...startPlay(stage.run.session, stage.from) } : mode;
}

const withoutTemplates = (mode: Mode): Mode => (templateIn(mode) ? { ...mode, ...DESIGN } : mode);

function withEntry(stage: Playing, event: PlayEvent): Playing {
  const { run, timeline } = stage;
  const id = (timeline.at(-1)?.id ?? 0) + 1;
  const seconds = (performance.now() - run.startedAt) / 1000;
  // In a full timeline, discard the triggers without a listener first, since there can be very many.
  const oldest = Math.max(
    0,
    timeline.findIndex(({ kind }) => kind === 'unheard'),
  );
  const kept = timeline.length < TIMELINE_LIMIT ? timeline : timeline.toSpliced(oldest, 1);
  return { ...stage, timeline: [...kept, { ...event, id, seconds }] };
}

/** `root` is the session of the whole set. Returns `mode` itself if the event does not apply. */
export function nextMode(mode: Mode, event: ModeEvent, root: Session): Mode {
  const { stage } = mode;
  const setting = testDropIn(mode)?.setting;
  const withStage = (next: Mode['stage'] | false): Mode => (next ? { ...mode, stage: next } : mode);
  switch (event.type) {
    case 'enter':
      return enterStage(mode, event.stage, root);
    case 'dropAgain':
      return startTestDrop(root, event.setting ?? setting);
    case 'dropPrepared':
      return withStage(
        stage.name === 'test' && { ...stage, setting: event.setting, drop: event.drop },
      );
    case 'openPage':
      return { stage: { name: 'page', pageId: event.pageId, page: event.page, log: [] } };
    case 'addToPage':
      return withStage(
        (stage.name === 'test' || stage.name === 'page') && { ...stage, adding: event.pending },
      );
    case 'backToPage':
      return { stage: beforePlay(mode) ?? stage };
    case 'popupLogged':
      return withStage(
        (stage.name === 'test' || stage.name === 'page') && { ...stage, log: event.log },
      );
    case 'popupEnded':
      return withStage(stage.name === 'test' && { ...stage, drop: event.outcome });
    case 'playAgain':
      return restartPlay(mode);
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
      // A drop's result is kept to return to. A pop-up that was running restarts when the workbench closes.
      const resumesDrop = stage.name === 'test' && !placedDropIn(mode);
      return {
        ...(pageIn(mode) ? mode : DESIGN),
        popupWorkbench: { line: event.line, resumesDrop },
      };
    }
    case 'closePopupWorkbench':
      return mode.popupWorkbench?.resumesDrop
        ? startTestDrop(root)
        : { ...mode, popupWorkbench: undefined };
    case 'showOutcome':
      return { stage: { name: 'test', setting: 'empty', drop: event.outcome, log: event.log } };
    case 'showSampleApp':
      return { ...mode, sampleAppView: event.view };
    case 'closeSampleApp': {
      const closed = { ...mode, sampleAppView: undefined };
      if (event.changed === 'nothing') return closed;
      const isInPopup = stage.name === 'test' && stage.drop.phase === 'popup';
      return isInPopup && event.changed === 'app'
        ? startTestDrop(root, setting)
        : restartPlay(closed);
    }
    case 'nodeSelected':
      return withoutTemplates(mode);
    case 'prefabSelected':
      if (testPageIn(mode)) return mode;
      if (stage.name === 'play') return startPlay(root);
      if (stage.name === 'test') return startTestDrop(root);
      return root.view.getState().prefabId === undefined
        ? { ...DESIGN, sampleAppView: mode.sampleAppView }
        : withoutTemplates(mode);
    case 'prefabReloaded':
      // A page updates its own drops, and restarting would lose what the builder did on it.
      if (testPageIn(mode) ?? pageIn(mode)?.session.history.undoLabel) return mode;
      return testDropIn(mode) ? startTestDrop(root, setting) : restartPlay(withoutTemplates(mode));
  }
}
