import { Sandbox } from '../../../frame/host/sandbox';
import {
  type SourceEvaluator,
  type SourceOutput,
  sourceOutputSchema,
  type SourceRequest,
} from '../../../set/evaluate/source-types';
import type { Task } from '../../state/task';

type Attempt = { readonly output: string } | { readonly hungAt: number };

async function runOnce(
  input: SourceRequest,
  hung: number[],
  { signal, report }: Task,
): Promise<Attempt> {
  const sandbox = new Sandbox({ program: 'source', host: document.body, title: 'Source reader' });
  signal.addEventListener('abort', () => sandbox.dispose());
  let current: number | undefined;
  try {
    return await sandbox.ask({ type: 'readSource', input, hung }, (reply) => {
      if (reply.type === 'sourceProgress') {
        current = reply.index;
        const file = input.entries[current]?.path ?? '';
        report({ done: current, total: input.entries.length, file });
      }
      return reply.type === 'sourceRead' ? { output: reply.output } : undefined;
    });
  } catch (error) {
    if (current === undefined || hung.includes(current)) throw error;
    return { hungAt: current };
  } finally {
    sandbox.dispose();
  }
}

/** Evaluates source in the sandbox. A file that hangs it is left out, and the rest read again. */
export function sandboxEvaluator(task: Task): SourceEvaluator {
  return async (input): Promise<SourceOutput> => {
    const hung: number[] = [];
    for (;;) {
      task.signal.throwIfAborted();
      const attempt = await runOnce(input, hung, task);
      if ('output' in attempt) return sourceOutputSchema.parse(JSON.parse(attempt.output));
      hung.push(attempt.hungAt);
    }
  };
}
