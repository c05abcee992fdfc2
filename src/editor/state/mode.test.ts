import { describe, expect, it } from 'vitest';
import { component, COMPONENTS, prefab } from '../../../testing/builders';
import { createDoc } from '../../document/convert';
import { deletePrefab } from '../../document/edits/prefabs';
import { useLayout } from './layout-store';
import { DESIGN, nextMode, runIn, templateIn, testDropIn, TIMELINE_LIMIT } from './mode';
import { changeMode, currentMode, startModeFor } from './mode-store';
import { Session } from './session';

const PLAIN = prefab([component('Text')], { name: 'Plain' });
const ASKING = prefab([component('Text')], { name: 'Asking', beforeCreate: '() => null' });

function setOf(...prefabs) {
  const doc = createDoc(
    'Set',
    prefabs.map((each) => ({ prefab: each, isPartial: false })),
  );
  return new Session(doc, { components: COMPONENTS, interactions: [], styles: [] });
}

const set = setOf(ASKING, PLAIN);
const page = {
  session: new Session(createDoc('Page', [{ prefab: PLAIN, isPartial: false }]), set.assets, {
    parent: set,
    isPage: true,
  }),
};
const saved = { phase: 'placed', page, changes: [] };

const EVENTS = {
  design: { type: 'enter', stage: 'design' },
  test: { type: 'enter', stage: 'test' },
  play: { type: 'enter', stage: 'play' },
  prepared: { type: 'dropPrepared', setting: 'form', drop: { phase: 'popup', pending: {} } },
  page: { type: 'openPage', pageId: 'p', page },
  add: { type: 'addToPage', pending: {} },
  added: { type: 'addToPage', pending: undefined },
  save: { type: 'popupEnded', outcome: saved },
  cancel: { type: 'popupEnded', outcome: { phase: 'closed' } },
  showOutcome: { type: 'showOutcome', outcome: saved, log: [] },
  template: { type: 'openTemplate', template: { session: setOf(PLAIN), owner: 'Tabs' } },
  popup: { type: 'openPopupWorkbench' },
  back: { type: 'closePopupWorkbench' },
  app: { type: 'showSampleApp', view: 'records' },
  appAsItWas: { type: 'closeSampleApp', changed: 'nothing' },
  appChanged: { type: 'closeSampleApp', changed: 'app' },
  recordsChanged: { type: 'closeSampleApp', changed: 'records' },
  played: { type: 'played', event: { kind: 'notice', text: 'Hello', depth: 0 } },
  logged: { type: 'popupLogged', log: [{ kind: 'log', text: 'Hello' }] },
};

const after = (steps, mode = DESIGN) =>
  steps.split(' ').reduce((now, name) => nextMode(now, EVENTS[name] ?? { type: name }, set), mode);

function inWords(mode) {
  const { stage, popupWorkbench, sampleAppView } = mode;
  return [
    stage.name,
    runIn(mode)?.session.isResult && 'result',
    stage.drop?.phase,
    stage.adding && 'adding',
    stage.templates?.length > 0 && `${stage.templates.length} templates`,
    popupWorkbench && 'under the pop-up',
    sampleAppView && 'under the sample app',
  ]
    .filter(Boolean)
    .join(', ');
}

describe('the mode', () => {
  it.each([
    ['test', 'test, preparing'],
    ['test prepared', 'test, popup'],
    ['test save add', 'test, placed, adding'],
    ['test save add added', 'test, placed'],
    ['page', 'page'],
    ['page add', 'page, adding'],
    ['page play', 'play, result'],
    ['page add play backToPage', 'page'],
    ['page prefabReloaded', 'page'],
    ['page play prefabSelected', 'play, result'],
    ['page app appChanged', 'page'],
    ['page test', 'test, preparing'],
    ['page design', 'design'],
    ['test save', 'test, placed'],
    ['test cancel', 'test, closed'],
    ['test save test', 'test, preparing'],
    ['test save dropAgain', 'test, preparing'],
    ['test save design', 'design'],
    ['play', 'play'],
    ['test play', 'play'],
    ['test cancel play', 'play'],
    ['play test', 'test, preparing'],
    ['test save play', 'play, result'],
    ['test save play playAgain', 'play, result'],
    ['test save play test', 'test, placed'],
    ['test save play design play', 'play'],
    ['template template', 'design, 2 templates'],
    ['template template closeTemplate', 'design, 1 templates'],
    ['template template nodeSelected', 'design'],
    ['template prefabSelected', 'design'],
    ['template prefabReloaded', 'design'],
    ['template test design', 'design'],
    ['template popup', 'design, under the pop-up'],
    ['popup prefabSelected', 'design, under the pop-up'],
    ['popup back', 'design'],
    ['play popup back', 'design'],
    ['test popup', 'design, under the pop-up'],
    ['test popup back', 'test, preparing'],
    ['test save popup', 'test, placed, under the pop-up'],
    ['test save popup back', 'test, placed'],
    ['popup showOutcome', 'test, placed'],
    ['popup app', 'design, under the pop-up, under the sample app'],
    ['popup app appChanged', 'design, under the pop-up'],
    ['popup app play', 'play'],
    ['test app save', 'test, placed, under the sample app'],
    ['test save app appChanged', 'test, placed'],
    ['test save prefabSelected', 'test, preparing'],
    ['test save play prefabSelected', 'play'],
    ['test save play prefabReloaded', 'test, preparing'],
    ['play app prefabReloaded', 'play, under the sample app'],
  ])('after %s is %s', (steps, words) => {
    expect(inWords(after(steps))).toBe(words);
  });

  it.each(['save', 'logged', 'played', 'playAgain', 'nodeSelected', 'prefabReloaded'])(
    'is not changed in Design by %s',
    (step) => expect(after(step)).toBe(DESIGN),
  );

  it.each([
    ['play', 'playAgain', true],
    ['play', 'prefabReloaded', true],
    ['play', 'app appChanged', true],
    ['play', 'app recordsChanged', true],
    ['play', 'app appAsItWas', false],
    ['play', 'played clearTimeline', false],
    ['test prepared', 'app appChanged', true],
    ['test prepared', 'app recordsChanged', false],
    ['test', 'logged', false],
  ])('in %s, after %s, starts afresh: %s', (first, steps, isFresh) => {
    const running = (mode) => runIn(mode) ?? testDropIn(mode).drop;
    const before = after(first);
    expect(running(after(steps, before)) !== running(before)).toBe(isFresh);
  });

  it('drops in the same place again, until another prefab is selected', () => {
    expect(after('test prepared save dropAgain').stage.setting).toBe('form');
    expect(after('test prepared save prefabSelected').stage.setting).toBeUndefined();
  });

  it('keeps a pop-up’s log with its result, and not for the next drop', () => {
    const mode = after('test logged save play test');
    expect(mode.stage.log).toHaveLength(1);
    expect(after('dropAgain', mode).stage.log).toEqual([]);
  });

  it('keeps the latest entries of the timeline, until Play starts again', () => {
    const mode = after(`play${' played'.repeat(TIMELINE_LIMIT + 2)}`);
    expect(mode.stage.timeline.map(({ id }) => id)).toEqual(
      Array.from({ length: TIMELINE_LIMIT }, (_, index) => index + 3),
    );
    expect(after('playAgain', mode).stage.timeline).toEqual([]);
  });

  it.each(['test', 'play'])('cannot be %s in an empty set', (name) => {
    expect(nextMode(DESIGN, EVENTS[name], setOf())).toBe(DESIGN);
  });
});

describe('the open set’s mode', () => {
  it('drops whichever prefab is selected, and ignores a set that was left', () => {
    const [left, open] = [setOf(ASKING, PLAIN), setOf(ASKING, PLAIN)];
    startModeFor(left);
    changeMode(EVENTS.play);
    startModeFor(open);
    expect(currentMode()).toBe(DESIGN);
    changeMode(EVENTS.test);
    const dropping = currentMode();
    left.select(left.doc.read.set().children[1]);
    expect(currentMode()).toBe(dropping);
    open.select(open.doc.read.set().children[1]);
    expect(inWords(currentMode())).toBe('test, preparing');
    expect(currentMode()).not.toBe(dropping);
  });

  it('leaves a child template on another selection, and the pop-up with the last prefab', () => {
    const open = setOf(ASKING);
    const [id] = open.doc.read.set().children;
    startModeFor(open);
    changeMode(EVENTS.template);
    open.select(open.doc.read.prefab(id).children[0]);
    expect(templateIn(currentMode())).toBeUndefined();
    changeMode(EVENTS.popup);
    open.edit('Delete', (draft) => deletePrefab(draft, id));
    expect(inWords(currentMode())).toBe('design');
  });

  it('shows a pop-up’s changes in the dock for as long as its result is there', () => {
    startModeFor(set);
    changeMode(EVENTS.test);
    changeMode(EVENTS.save);
    expect(useLayout.getState()).toMatchObject({ dockTab: 'changes', isDockOpen: true });
    changeMode(EVENTS.design);
    expect(useLayout.getState()).toMatchObject({ dockTab: 'problems', isDockOpen: false });
  });
});
