// Toasts and questions, which any code can raise and `FeedbackHost` shows.
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { randomId } from '../../prefab/common/ids';

interface Message {
  readonly title: string;
  readonly text?: string;
  readonly points?: readonly string[];
  readonly body?: ReactNode;
}

interface Answer<Value> {
  readonly label: string;
  readonly value: Value;
  /** Enter chooses the answer that has a tone. */
  readonly tone?: 'primary' | 'destructive';
}

interface Question extends Message {
  readonly answers: readonly Answer<() => void>[];
  readonly cancel: () => void;
}

interface Offer {
  readonly label: string;
  readonly run: () => void;
}

interface Toast {
  readonly id: string;
  readonly text: string;
  readonly offer?: Offer;
}

interface Feedback {
  readonly toasts: readonly Toast[];
  readonly question: Question | undefined;
}

export const useFeedback = create<Feedback>(() => ({ toasts: [], question: undefined }));

const MAX_TOASTS = 3;

/** Replaces any toast with the same text, which restarts its timer. */
export function showToast(text: string, offer?: Offer): void {
  useFeedback.setState(({ toasts }) => ({
    toasts: [...toasts.filter((each) => each.text !== text), { id: randomId(), text, offer }].slice(
      -MAX_TOASTS,
    ),
  }));
}

export function dismissToast(id: string): void {
  useFeedback.setState(({ toasts }) => ({ toasts: toasts.filter((each) => each.id !== id) }));
}

/** Resolves to undefined if the user cancels. With no answers, it shows only a message. */
export function choose<Value>({
  answers,
  ...message
}: Message & { readonly answers: readonly Answer<Value>[] }): Promise<Value | undefined> {
  useFeedback.getState().question?.cancel();
  return new Promise((resolve) => {
    const resolveWith = (value: Value | undefined) => (): void => {
      useFeedback.setState({ question: undefined });
      resolve(value);
    };
    useFeedback.setState({
      question: {
        ...message,
        answers: answers.map((answer) => ({ ...answer, value: resolveWith(answer.value) })),
        cancel: resolveWith(undefined),
      },
    });
  });
}

/** Asks before something is lost. `action` labels the button that says yes. */
export async function ask({
  action,
  ...message
}: Message & { readonly action: string }): Promise<boolean> {
  return (
    (await choose({
      ...message,
      answers: [{ label: action, value: true, tone: 'destructive' }],
    })) ?? false
  );
}

export function showMessage(title: string, text: string): void {
  void choose({ title, text, answers: [] });
}
