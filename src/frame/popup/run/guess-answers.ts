// Fills in a pop-up through its own controls, a step at a time, knowing nothing about its prefab.
import { quote } from '../../../prefab/common/quoting';
import { tellEditor } from '../../common/editor-port';
import type { FromFrame } from '../../messages/messages';
import { type Control, type ControlKind, controlsOnScreen, pickers } from '../controls';
import { flushLog } from '../log';
import { step, textOf, typeInto } from '../operate-controls';

const MAX_STEPS = 8;
const MAX_PICKS = 40;
const TURNS_TO_SETTLE = 3;
/** Counted in turns and not in time, so that a busy machine is not taken for a failing pop-up. */
const TURNS_FOR_A_BUTTON = 30;
const TURNS_FOR_SAVING = 300;

const SAMPLE_TEXT = 'Sample';

const NOT_NEXT_LABELS = /^(cancel|close|back|previous|delete|remove|move|skip|add without)\b/i;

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

/** A choice can add or enable another picker, so the controls are listed again after each pick. */
async function fillIn(): Promise<void> {
  const tried = new Set<Element>();
  while (tried.size < MAX_PICKS) {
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
    typeInto(element, element.type === 'number' ? '1' : SAMPLE_TEXT);
    await step();
  }
  await settle();
}

/** The button for Next or Save. Without the kit's footer, that is usually the dialog's last button. */
function nextButton(): Control | undefined {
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
    (hasSave ? undefined : buttons.findLast(({ label }) => !NOT_NEXT_LABELS.test(label)))
  );
}

async function fillUntilNextIsEnabled(): Promise<Control | undefined> {
  await fillIn();
  if (await until(nextButton, TURNS_FOR_A_BUTTON)) return nextButton();
  for (const { element } of enabled('type')) {
    if (!(element instanceof HTMLInputElement) || element.value !== SAMPLE_TEXT) continue;
    // The field may need a number.
    typeInto(element, '1');
    await step();
  }
  if (await until(nextButton, TURNS_TO_SETTLE)) return nextButton();
  // The sample app may have no property that the input takes. A switch then lets it take a name instead.
  enabled('switch')[0]?.element.click();
  await settle();
  await fillIn();
  return until(nextButton, TURNS_FOR_A_BUTTON);
}

function explained(reason: string): string {
  const message = textOf('.popup-error');
  return failureOnScreen() ?? (message ? `${reason} It says ${quote(message)}.` : reason);
}

type Refusal = Omit<Extract<FromFrame, { type: 'popupRefused' }>, 'type'>;

/** Yields after filling in each step. A pop-up that ends reports that to the editor, which stops the frame. */
async function* walk(): AsyncGenerator<undefined, Refusal> {
  await until(() => document.querySelector('.popup > *') ?? undefined, TURNS_FOR_SAVING);
  await settle();
  if (failureOnScreen() || !document.querySelector('.popup > *'))
    return {
      reason: explained('The pop-up shows nothing, and neither saves nor closes.'),
      isAtOpening: true,
    };
  for (let count = 0; count < MAX_STEPS; count++) {
    const button = await fillUntilNextIsEnabled();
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
  return { reason: explained(`It was still open after ${MAX_STEPS} steps.`) };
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
