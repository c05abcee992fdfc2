// Toasts and questions, which any code can raise and `FeedbackHost` shows.
import { create } from 'zustand';

export interface Question {
  readonly title: string;
  readonly text?: string;
  readonly points?: readonly string[];
  /** The label of the button that says yes. Without one, it is only a message. */
  readonly action?: string;
}

interface Feedback {
  readonly toast: { readonly text: string } | undefined;
  readonly question: (Question & { readonly answer: (agrees: boolean) => void }) | undefined;
}

export const useFeedback = create<Feedback>(() => ({ toast: undefined, question: undefined }));

export function showToast(text: string): void {
  useFeedback.setState({ toast: { text } });
}

export function ask(question: Question): Promise<boolean> {
  useFeedback.getState().question?.answer(false);
  return new Promise((resolve) => {
    const answer = (agrees: boolean): void => {
      useFeedback.setState({ question: undefined });
      resolve(agrees);
    };
    useFeedback.setState({ question: { ...question, answer } });
  });
}

export function tell(title: string, text: string): void {
  void ask({ title, text });
}
