import { Sandbox } from '../../../frame/host/sandbox';
import {
  type SourceEvaluator,
  type SourceOutput,
  sourceOutputSchema,
  type SourceRequest,
} from '../../../set/evaluate/source-types';
import type { Task } from '../../state/task';

type Attempt = { readonly output: string } | { readonly hungAt: number };

function runOnce(input: SourceRequest, hung: number[], { signal, report }: Task): Promise<Attempt> {
  return new Promise((resolve, reject) => {
    let current: number | undefined;
    const sandbox = new Sandbox({
      program: 'source',
      host: document.body,
      title: 'Source reader',
      onMessage(message) {
        if (message.type === 'sourceProgress') {
          current = message.index;
          report({
            done: current,
            total: input.entries.length,
            detail: input.entries[current]?.path ?? '',
          });
        } else if (message.type === 'sourceRead') {
          sandbox.dispose();
          resolve({ output: message.output });
        }
      },
      onStopped: (reason) =>
        current === undefined || hung.includes(current)
          ? reject(new Error(reason))
          : resolve({ hungAt: current }),
    });
    signal.addEventListener('abort', () => {
      sandbox.dispose();
      reject(new Error('Cancelled'));
    });
    sandbox.send({ type: 'readSource', input, hung });
  });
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
