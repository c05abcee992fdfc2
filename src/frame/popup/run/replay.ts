// Replays a pop-up's stored answers through its own controls.
import type { PopupAnswer } from '../../../document/test-page';
import { quote } from '../../../prefab/common/quoting';
import { tellEditor } from '../../common/editor-port';
import { type Control, type ControlKind, controlsOnScreen, isOn, pickers } from '../controls';
import { step, textOf, typeInto } from '../operate-controls';

/** Counted in steps and not in time, so that a busy machine is not taken for a failing pop-up. */
const STEPS_FOR_A_CONTROL = 30;
const STEPS_FOR_SAVING = 200;

const kindFor = ({ kind }: PopupAnswer): ControlKind => (kind === 'unpick' ? 'pick' : kind);

/** A function that gives the answer, or undefined if the control cannot take it now. */
function actionOn(
  { element }: Control,
  { kind, value = '' }: PopupAnswer,
): (() => void) | undefined {
  if (element.matches(':disabled')) return undefined;
  if (kind === 'press') return () => element.click();
  if (kind === 'switch') return () => isOn(element) !== value && element.click();
  if (kind === 'type') return () => typeInto(element, String(value));
  const choice = pickers.get(element)?.choice(String(value));
  return choice && (() => choice.isChosen !== (kind === 'pick') && choice.pick());
}

function controlFor(answer: PopupAnswer): Control | undefined {
  return controlsOnScreen().filter(
    ({ kind, label }) => kind === kindFor(answer) && label === answer.control,
  )[(answer.nth ?? 1) - 1];
}

class Replay {
  private readonly skipped: string[] = [];
  /** The new label of each control that was found to be relabelled, by its old label. */
  private readonly relabelled = new Map<string, string>();

  constructor(
    private readonly answers: readonly PopupAnswer[],
    private readonly hasEnded: () => boolean,
  ) {}

  /** Returns the reason if the pop-up did not end. */
  async run(): Promise<string | undefined> {
    const save: PopupAnswer = { kind: 'press', control: 'Save' };
    const endsInPress = this.answers.at(-1)?.kind === 'press';
    for (const answer of endsInPress ? this.answers : [...this.answers, save]) {
      await step();
      const refusal = await this.give(answer);
      if (this.isOver()) break;
      if (refusal) return this.explained(refusal);
    }
    await this.until(() => undefined, STEPS_FOR_SAVING);
    if (this.hasEnded()) return undefined;
    return (
      textOf('.popup-failure') ??
      this.explained('Its pop-up stays open after the answers that it got before.')
    );
  }

  /** Gives all the answers that still fit, except the final press that ended the pop-up. */
  async fillIn(): Promise<void> {
    const endsInPress = this.answers.at(-1)?.kind === 'press';
    for (const answer of endsInPress ? this.answers.slice(0, -1) : this.answers) {
      await step();
      await this.give(answer);
    }
  }

  private isOver(): boolean {
    return this.hasEnded() || textOf('.popup-failure') !== undefined;
  }

  private explained(reason: string): string {
    const message = textOf('.popup-error');
    const gone =
      this.skipped.length > 0 && `Nothing in it takes ${this.skipped.join(', ')} any more.`;
    return [reason, message && `It says ${quote(message)}.`, gone].filter(Boolean).join(' ');
  }

  private async until<Found>(
    find: () => Found | undefined,
    steps: number,
  ): Promise<Found | undefined> {
    for (let left = steps; left > 0 && !this.isOver(); left--) {
      const found = find();
      if (found) return found;
      await step();
    }
    return undefined;
  }

  /** Finds a relabelled control: one that can take the answer, and that no other answer is meant for. */
  private findRelabelled(answer: PopupAnswer): Control | undefined {
    const usedLabels = new Set([
      ...this.answers.map(({ control }) => control),
      ...this.relabelled.values(),
    ]);
    const free = controlsOnScreen().filter(
      (control) =>
        control.kind === kindFor(answer) &&
        !usedLabels.has(control.label) &&
        actionOn(control, answer),
    );
    // A picker that offers the choice is proof enough. A field or switch must be the only candidate.
    return kindFor(answer) === 'pick' || (free.length === 1 && answer.kind !== 'press')
      ? free[0]
      : undefined;
  }

  private async give(given: PopupAnswer): Promise<string | undefined> {
    const answer = { ...given, control: this.relabelled.get(given.control) ?? given.control };
    const act = await this.until(() => {
      const control = controlFor(answer);
      return control && actionOn(control, answer);
    }, STEPS_FOR_A_CONTROL);
    act?.();
    if (act ?? this.isOver()) return undefined;
    if (controlFor(answer))
      return kindFor(answer) === 'pick'
        ? `${quote(answer.control)} in its pop-up no longer offers ${quote(String(answer.value))}.`
        : `${quote(answer.control)} in its pop-up is disabled with the answers that it got before.`;
    const replacement = this.findRelabelled(answer);
    if (replacement) {
      this.relabelled.set(given.control, replacement.label);
      actionOn(replacement, answer)?.();
    } else {
      const { control, value } = answer;
      this.skipped.push(
        typeof value === 'string' ? `${quote(value)} for ${quote(control)}` : quote(control),
      );
    }
    return undefined;
  }
}

export const fillIn = (answers: readonly PopupAnswer[], hasEnded: () => boolean): Promise<void> =>
  new Replay(answers, hasEnded).fillIn();

export async function replay(
  answers: readonly PopupAnswer[],
  hasEnded: () => boolean,
): Promise<void> {
  // The frame is hidden, so it must not take the keyboard focus.
  HTMLElement.prototype.focus = () => undefined;
  const reason = await new Replay(answers, hasEnded).run();
  if (reason) tellEditor({ type: 'popupRefused', reason: reason.slice(0, 2000) });
}
