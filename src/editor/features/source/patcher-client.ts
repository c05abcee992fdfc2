// Puts questions about a set's source to a worker in the sandbox.
import type { z } from 'zod';
import { Sandbox } from '../../../frame/host/sandbox';
import { type AnswerTo, type Ask, type Question, QUESTIONS } from '../../../set/patch/protocol';

const SCHEMAS: { [Name in Question]: { response: z.ZodType<AnswerTo<Name>> } } = QUESTIONS;

export class PatcherClient {
  readonly sandbox = new Sandbox({
    program: 'patcher',
    host: document.body,
    title: 'Source patcher',
  });
  private lastId = 0;

  readonly ask: Ask = async (name, request) => {
    const id = ++this.lastId;
    const answer = await this.sandbox.ask({ type: 'askOfSource', id, name, request }, (reply) => {
      if (reply.type === 'sourceFailure' && reply.id === id) throw new Error(reply.message);
      return reply.type === 'sourceAnswer' && reply.id === id ? reply.answer : undefined;
    });
    return SCHEMAS[name].response.parse(JSON.parse(answer));
  };
}
