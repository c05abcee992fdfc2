// Puts questions about a set's source to a worker in the sandbox, one at a time.
import type { z } from 'zod';
import { Sandbox } from '../../../frame/host/sandbox';
import { type AnswerTo, type Ask, type Question, QUESTIONS } from '../../../set/patch/protocol';

const SCHEMAS: { [Name in Question]: { response: z.ZodType<AnswerTo<Name>> } } = QUESTIONS;

interface Waiting {
  readonly id: number;
  readonly resolve: (answer: string) => void;
  readonly reject: (error: Error) => void;
}

export class PatcherClient {
  /** Once set, this worker is gone. */
  failure: Error | undefined;
  private waiting: Waiting | undefined;
  private count = 0;
  private readonly sandbox = new Sandbox({
    program: 'patcher',
    host: document.body,
    title: 'Source patcher',
    onMessage: (message) => {
      if (!('id' in message) || message.id !== this.waiting?.id) return;
      if (message.type === 'sourceAnswer') this.waiting.resolve(message.answer);
      if (message.type === 'sourceFailure') this.waiting.reject(new Error(message.message));
    },
    onStopped: (reason) => this.stop(reason),
  });

  /** The one before it must have been answered. */
  readonly ask: Ask = async (name, request) => {
    const answer = await new Promise<string>((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting = { id: ++this.count, resolve, reject };
      this.sandbox.send({ type: 'askOfSource', id: this.count, name, request });
    });
    return SCHEMAS[name].response.parse(JSON.parse(answer));
  };

  stop(reason: string): void {
    this.failure = new Error(reason);
    this.sandbox.dispose();
    this.waiting?.reject(this.failure);
  }
}
