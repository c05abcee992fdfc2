// What is done with one prefab, or one test page, from start to end.
import { testPagesOf } from '../../document/edits/test-pages';
import type { Trial, TrialStep } from '../../document/trial-protocol';
import { isMuted, type Rule } from '../../prefab/checks/problem';
import { asObject, getIn, type Path } from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import { outcomeOf } from '../features/test-drop/outcome';
import { prepareInLikelySurroundings } from '../features/test-drop/prepare';
import { OpenPage } from '../state/open-page';
import { type Droppable, popupOf } from '../state/toolbox';
import { VIEWPORTS } from '../state/viewports';
import { answerPopup } from './answering-popup';
import type { TrialContext } from './trial-context';
import { draw, play, type Shown, widthOf } from './drawing';

type Steps<Result = void> = AsyncGenerator<TrialStep, Result>;

/** Returns the page that the prefab has landed on, or undefined if its pop-up did not save. */
async function* dropWithPopup(
  context: TrialContext,
  droppable: Droppable,
): Steps<Shown | undefined> {
  yield { type: 'begin', stage: 'open' };
  const { pending } = await prepareInLikelySurroundings(context.toolbox, droppable);
  const end = yield* answerPopup(context, pending);
  const outcome = end.type === 'failure' ? undefined : outcomeOf(pending, end);
  if (end.type === 'failure') yield end;
  if (outcome?.phase === 'stopped')
    yield { type: 'failure', stage: 'save', message: outcome.reason, culprit: { kind: 'popup' } };
  return outcome?.phase === 'placed'
    ? { session: pending.page.session, prefabId: pending.page.recordId }
    : undefined;
}

async function* tryPrefab(
  context: TrialContext,
  { id, runsPopup, plays }: Extract<Trial, { kind: 'prefab' }>,
): Steps {
  const { root, toolbox } = context;
  const droppable = toolbox.from('own').find((each) => each.id === id);
  if (!droppable) throw new Error('There is no such prefab');
  const alone = { session: root, prefabId: id };
  const width = widthOf(alone);
  yield { type: 'begin', stage: 'render' };
  yield* draw(context, alone, 'design', width);
  const dropped =
    runsPopup && popupOf(droppable) ? yield* dropWithPopup(context, droppable) : undefined;
  if (dropped) {
    yield { type: 'begin', stage: 'result' };
    yield* draw(context, dropped, 'result', width);
  }
  if (!plays) return;
  yield { type: 'begin', stage: 'play' };
  yield* play(context, dropped ?? alone, width);
}

const DEAD_WIRING: readonly Rule[] = [
  'unknown-function',
  'unknown-trigger',
  'unknown-global-interaction',
];

/** The builder's own interactions that can never run. `check` reports those that come with a prefab. */
function wiringFailures({ session, recordId, recipe }: OpenPage): TrialStep[] {
  const { fields } = session.doc.read.prefab(recordId);
  const isMadeByBuilder = (path: Path): boolean => {
    const { name, sourceEvent } = asObject(getIn(fields, path.slice(0, 2)));
    return (
      recipe.interactions?.some((each) => each.name === name && each.sourceEvent === sourceEvent) ??
      false
    );
  };
  return session.checks
    .problemsOf(recordId)
    .filter(
      (problem) =>
        DEAD_WIRING.includes(problem.rule) &&
        isMadeByBuilder(problem.path) &&
        !isMuted(problem, session.setDoc.set().mutedRules),
    )
    .map(({ message }) => ({ type: 'failure', message }));
}

async function* tryPage(context: TrialContext, id: string): Steps {
  const { name, recipe, shownOn } =
    testPagesOf(context.root.doc.read).find((page) => page.id === id) ?? {};
  if (!recipe) throw new Error('There is no such test page');
  yield { type: 'begin', stage: 'page' };
  const page = new OpenPage(context.toolbox, {
    fields: { name },
    recipe,
    shownOn,
    isRecipeAhead: true,
  });
  await page.follow();
  const { troubles } = page.follower.state.getState();
  for (const { drop, reasons } of troubles)
    yield {
      type: 'failure',
      message: `${quote(drop.prefab)} could not be dropped. ${reasons.join(' ')}`,
      culprit: { kind: 'drop', id: drop.id },
    };
  // Skip the lost parts if a drop failed, since they only follow from that failure.
  for (const message of troubles.length > 0 ? [] : page.lost.getState())
    yield { type: 'failure', message: `Not all of it could be put back. ${message}` };
  yield* wiringFailures(page);
  const shown = { session: page.session, prefabId: page.recordId };
  yield* draw(context, shown, 'design', VIEWPORTS.landscape.width);
  yield* play(context, shown, VIEWPORTS.landscape.width);
}

export const stepsOfTrial = (context: TrialContext, trial: Trial): Steps =>
  trial.kind === 'page' ? tryPage(context, trial.id) : tryPrefab(context, trial);
