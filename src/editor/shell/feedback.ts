// Toasts and questions, which any code can raise and `FeedbackHost` shows.
import { create } from 'zustand';

interface Message {
  readonly title: string;
  readonly text?: string;
  readonly points?: readonly string[];
}

interface Answer<Value> {
  readonly label: string;
  readonly value: Value;
  /** The answer with a tone is the one that Enter gives. */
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

interface Feedback {
  readonly toast: { readonly text: string; readonly offer?: Offer } | undefined;
  readonly question: Question | undefined;
}

export const useFeedback = create<Feedback>(() => ({ toast: undefined, question: undefined }));

export function showToast(text: string, offer?: Offer): void {
  useFeedback.setState({ toast: { text, offer } });
}

/** Gives nothing when the user cancels. Without answers, it is only a message. */
export function choose<Value>({
  answers,
  ...message
}: Message & { readonly answers: readonly Answer<Value>[] }): Promise<Value | undefined> {
  useFeedback.getState().question?.cancel();
  return new Promise((resolve) => {
    const giving = (value: Value | undefined) => (): void => {
      useFeedback.setState({ question: undefined });
      resolve(value);
    };
    useFeedback.setState({
      question: {
        ...message,
        answers: answers.map((answer) => ({ ...answer, value: giving(answer.value) })),
        cancel: giving(undefined),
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

export function tell(title: string, text: string): void {
  void choose({ title, text, answers: [] });
}
