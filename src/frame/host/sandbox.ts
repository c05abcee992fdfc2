import { keyEventFor } from '../messages/keys';
import { type FromFrame, fromFrameSchema, type ToFrame } from '../messages/messages';
import { discardSpareFrames, type Frame, frameFor, type Program } from './frame';

const PING_INTERVAL_MS = 1000;
/** Counted in pings and not in time, so that a sleeping tab is not taken for a hung one. */
const MAX_MISSED_PINGS = 8;

export interface SandboxSettings {
  readonly program: Program;
  readonly host: HTMLElement;
  readonly title: string;
  readonly allowsNetwork?: boolean;
  /** Whether the frame can take the keyboard focus. */
  readonly isInteractive?: boolean;
  onMessage?(message: FromFrame): void;
  /** Called after the frame has been removed because it hung or could not start. */
  onStopped?(reason: string): void;
}

interface Question {
  readonly receive: (message: FromFrame) => void;
  readonly reject: (error: unknown) => void;
}

/** A frame without an origin or a network, in which a set's code runs. */
export class Sandbox {
  private readonly frame: Frame;
  private watchdog: number | undefined;
  private missedPings = 0;
  private readonly questions = new Set<Question>();
  private endReason: string | undefined;

  constructor(private readonly settings: SandboxSettings) {
    this.frame = frameFor(settings.program, settings.allowsNetwork ?? false, settings.host);
    const { element, port, started } = this.frame;
    element.title = settings.title;
    if (!settings.isInteractive) element.tabIndex = -1;
    port.onmessage = ({ data }) => this.receive(data);
    void started.then((isStarted) => this.watch(isStarted));
  }

  /** Messages wait in the channel until the frame has started. */
  send(message: ToFrame): void {
    this.frame.port.postMessage(message);
  }

  /**
   * Sends a message, and resolves with the first value that `answerIn` gives for a message from the
   * frame. It rejects if `answerIn` throws, or if the frame is gone before it has answered.
   */
  ask<Answer>(
    message: ToFrame,
    answerIn: (reply: FromFrame) => Answer | undefined,
  ): Promise<Answer> {
    if (this.endReason !== undefined) return Promise.reject(new Error(this.endReason));
    return new Promise<Answer>((resolve, reject) => {
      const question: Question = {
        reject,
        receive: (reply) => {
          const answer = answerIn(reply);
          if (answer === undefined) return;
          this.questions.delete(question);
          resolve(answer);
        },
      };
      this.questions.add(question);
      this.send(message);
    });
  }

  get isGone(): boolean {
    return this.endReason !== undefined;
  }

  /** Questions that are still open are rejected with the reason. */
  dispose(reason = 'It was cancelled.'): void {
    this.endReason ??= reason;
    for (const { reject } of this.questions) reject(new Error(reason));
    this.questions.clear();
    clearInterval(this.watchdog);
    this.frame.port.close();
    this.frame.element.remove();
  }

  private watch(isStarted: boolean): void {
    if (!this.frame.element.isConnected) return;
    if (!isStarted)
      return this.stop('Part of the editor could not be loaded. Check your connection.');
    this.watchdog = window.setInterval(() => this.ping(), PING_INTERVAL_MS);
  }

  private ping(): void {
    if (++this.missedPings > MAX_MISSED_PINGS)
      this.stop('The set’s code stopped answering, so it was shut down.');
    else this.send({ type: 'ping' });
  }

  private receive(data: unknown): void {
    const message = fromFrameSchema.safeParse(data).data;
    if (!message) return;
    this.missedPings = 0;
    const { element } = this.frame;
    if (message.type !== 'shortcut') this.deliver(message);
    else if (this.settings.isInteractive && document.activeElement === element)
      element.dispatchEvent(keyEventFor(message.keys));
  }

  private deliver(message: FromFrame): void {
    this.settings.onMessage?.(message);
    for (const question of this.questions)
      try {
        question.receive(message);
      } catch (error) {
        this.questions.delete(question);
        question.reject(error);
      }
  }

  private stop(reason: string): void {
    discardSpareFrames();
    this.dispose(reason);
    this.settings.onStopped?.(reason);
  }
}
