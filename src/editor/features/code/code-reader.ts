// Reads one file of a component or global interaction at a time, in a sandbox that stays for the next.
import type { CodeEdit } from '../../../document/code-edit';
import { Sandbox } from '../../../frame/host/sandbox';
import { sourceOutputSchema } from '../../../set/evaluate/source-types';
import { type CodeRole, listOf } from '../../../set/files/code-files';
import { describeError } from '../../../ui/ErrorBoundary';

export type CodeReading = Required<Pick<CodeEdit, 'problems'>> & Pick<CodeEdit, 'built'>;

export class CodeReader {
  private sandbox: Sandbox | undefined;
  private waiting:
    { resolve: (output: string) => void; reject: (error: Error) => void } | undefined;

  /** The one before it must have been answered. */
  async read(path: string, role: CodeRole, text: string): Promise<CodeReading> {
    const files = [{ path, text }];
    try {
      const answer = await new Promise<string>((resolve, reject) => {
        this.waiting = { resolve, reject };
        this.start().send({
          type: 'readSource',
          input: { files, entries: [{ path, role }] },
          hung: [],
        });
      });
      const output = sourceOutputSchema.parse(JSON.parse(answer));
      const [[value], [origin]] = [output[listOf(role)], output.origins];
      return {
        built: value === undefined ? undefined : { value, starts: origin?.starts ?? {} },
        // A fix is for the file on disk.
        problems: output.problems.map(({ rule, line, message }) => ({
          rule,
          file: path,
          line,
          message,
        })),
      };
    } catch (error) {
      return { problems: [{ rule: 'broken-file', file: path, message: describeError(error) }] };
    }
  }

  start(): Sandbox {
    this.sandbox ??= new Sandbox({
      program: 'source',
      host: document.body,
      title: 'Code reader',
      onMessage: (message) =>
        message.type === 'sourceRead' && this.waiting?.resolve(message.output),
      onStopped: (reason) => {
        this.sandbox = undefined;
        this.waiting?.reject(new Error(reason));
      },
    });
    return this.sandbox;
  }

  dispose(): void {
    this.sandbox?.dispose();
  }
}
