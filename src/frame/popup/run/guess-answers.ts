// Fills in a pop-up through its own controls, a step at a time, knowing nothing about its prefab.
import { quote } from '../../../prefab/common/quoting';
import { tellEditor } from '../../common/editor-port';
import type { FromFrame } from '../../messages/messages';
import { type Control, type ControlKind, controlsOnScreen, pickers } from '../controls';
import { flushLog } from '../log';
import { step, textOf, typeInto } from '../hands';

const MOST_STEPS = 8;
const MOST_PICKS = 40;
const TURNS_TO_SETTLE = 3;
/** Counted in turns and not in time, so that a busy machine is not taken for a failing pop-up. */
const TURNS_FOR_A_BUTTON = 30;
const TURNS_FOR_SAVING = 300;

const WORD = 'Sample';

const NOT_ONWARD = /^(cancel|close|back|previous|delete|remove|move|skip|add without)\b/i;

const failureOnScreen = (): string | undefined => textOf('.popup-failure, .notice.warning');

async function until<Found>(
  find: () => Found | undefined,
  turns: number,
): Promise<Found | undefined> {
  for (let left = turns; left > 0 && !failureOnScreen(); left--) {
    const found = find();
    if (found) return found;
    await step();
  }
  return undefined;
}

const settle = (): Promise<unknown> => until(() => undefined, TURNS_TO_SETTLE);

const enabled = (kind: ControlKind): Control[] =>
  controlsOnScreen().filter((each) => each.kind === kind && !each.element.matches(':disabled'));

/** A choice can add or enable the next picker, so the dialog is looked at again after each. */
async function fillIn(): Promise<void> {
  const tried = new Set<Element>();
  while (tried.size < MOST_PICKS) {
    const open = enabled('pick').find(
      ({ element }) => !tried.has(element) && pickers.get(element)?.firstChoices().length,
    );
    if (!open) break;
    tried.add(open.element);
    for (const label of pickers.get(open.element)?.firstChoices() ?? [])
      pickers.get(open.element)?.choice(label)?.pick();
    await settle();
  }
  for (const { element } of enabled('type')) {
    const isField = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
    if (!isField || element.value !== '') continue;
    typeInto(element, element.type === 'number' ? '1' : WORD);
    await step();
  }
  await settle();
}

/** A dialog without the kit's footer has a button of its own, usually the last. */
function onwardButton(): Control | undefined {
  const buttons = enabled('press').filter(({ element }) =>
    element.matches('button:not([role=radio])'),
  );
  const labelled = (label: RegExp): Control | undefined =>
    buttons.find((each) => label.test(each.label));
  const hasSave = controlsOnScreen().some(
    ({ kind, label }) => kind === 'press' && label === 'Save',
  );
  return (
    labelled(/^next\b/i) ??
    labelled(/^save$/i) ??
    (hasSave ? undefined : buttons.findLast(({ label }) => !NOT_ONWARD.test(label)))
  );
}

async function fillUntilOnward(): Promise<Control | undefined> {
  await fillIn();
  if (await until(onwardButton, TURNS_FOR_A_BUTTON)) return onwardButton();
  for (const { element } of enabled('type')) {
    if (!(element instanceof HTMLInputElement) || element.value !== WORD) continue;
    // It may want a number.
    typeInto(element, '1');
    await step();
  }
  if (await until(onwardButton, TURNS_TO_SETTLE)) return onwardButton();
  // The sample app may have no property that an input takes, and a switch then asks for a name instead.
  enabled('switch')[0]?.element.click();
  await settle();
  await fillIn();
  return until(onwardButton, TURNS_FOR_A_BUTTON);
}

function explained(reason: string): string {
  const message = textOf('.popup-error');
  return failureOnScreen() ?? (message ? `${reason} It says ${quote(message)}.` : reason);
}

type Refusal = Omit<Extract<FromFrame, { type: 'popupRefused' }>, 'type'>;

/** Pauses at each step that it has filled in. A pop-up that ends tells the editor itself, which stops the frame. */
async function* walk(): AsyncGenerator<undefined, Refusal> {
  await until(() => document.querySelector('.popup > *') ?? undefined, TURNS_FOR_SAVING);
  await settle();
  if (failureOnScreen() || !document.querySelector('.popup > *'))
    return {
      reason: explained('The pop-up shows nothing, and neither saves nor closes.'),
      isAtOpening: true,
    };
  for (let count = 0; count < MOST_STEPS; count++) {
    const button = await fillUntilOnward();
    yield;
    if (!button)
      return { reason: explained('Save cannot be pressed, with every field filled in.') };
    const shown = (): string =>
      controlsOnScreen()
        .map(({ label }) => label)
        .join();
    const before = shown();
    button.element.click();
    const hasMovedOn = await until(() => shown() !== before, TURNS_FOR_SAVING);
    if (!hasMovedOn)
      return { reason: explained(`It stayed open after ${button.label || 'its last button'}.`) };
    await settle();
  }
  return { reason: explained(`It was still open after ${MOST_STEPS} steps.`) };
}

let walking: ReturnType<typeof walk> | undefined;

export async function guessAnswers(): Promise<void> {
  walking ??= walk();
  const { value: refusal } = await walking.next();
  flushLog();
  tellEditor(
    refusal
      ? { type: 'popupRefused', ...refusal, reason: refusal.reason.slice(0, 2000) }
      : { type: 'popupGuessed' },
  );
}
