// Records what the builder does in a pop-up, so that it can be replayed.
import type { PopupAnswer } from '../../document/test-page';
import { controlsOnScreen, isOn } from './controls';

let answers: PopupAnswer[] = [];
let opening: number | undefined;

export const answersSoFar = (): readonly PopupAnswer[] => answers;

export function startAnswersFor(next: number): void {
  if (next !== opening) answers = [];
  opening = next;
}

export function noteAnswer(
  element: Element,
  kind: PopupAnswer['kind'],
  value?: string | boolean,
  /** Whether this answer replaces the previous one, if that was for the same control. */
  replaces = kind === 'type',
): void {
  const controls = controlsOnScreen();
  const own = controls.find((control) => control.element === element);
  if (!own) return;
  const sameLabel = controls.filter(
    (other) => other.kind === own.kind && other.label === own.label,
  );
  const nth = sameLabel.indexOf(own) + 1;
  const answer = { kind, control: own.label, nth: nth > 1 ? nth : undefined, value };
  const last = answers.at(-1);
  const isCorrection =
    replaces && last?.kind === kind && last.control === own.label && last.nth === answer.nth;
  answers = [...(isCorrection ? answers.slice(0, -1) : answers), answer];
}

function noteClick({ target }: Event): void {
  if (!(target instanceof Element)) return;
  const controls = controlsOnScreen();
  const nearest = controls.findLast(({ element }) => element.contains(target));
  const field = target.closest('.popup-form-field');
  const control = nearest ?? controls.find(({ element }) => field?.contains(element));
  if (control?.kind === 'press') noteAnswer(control.element, 'press');
  if (control?.kind !== 'switch') return;
  // At the time of the click, a checkbox already has its new state, and a switch still has its old one.
  const { element } = control;
  noteAnswer(element, 'switch', element instanceof HTMLInputElement === isOn(element));
}

function noteTyping({ target }: Event): void {
  const isField =
    target instanceof HTMLInputElement ||
    target instanceof HTMLTextAreaElement ||
    target instanceof HTMLSelectElement;
  if (isField && !target.matches('[type=checkbox], [type=radio]'))
    noteAnswer(target, 'type', target.value);
}

export function recordAnswers(): void {
  addEventListener('click', noteClick, { capture: true });
  addEventListener('input', noteTyping, { capture: true });
}
