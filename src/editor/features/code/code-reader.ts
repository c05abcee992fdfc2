// Reads the file of a component or global interaction, in a sandbox that is reused for the next file.
import type { CodeEdit } from '../../../document/code-edit';
import { Sandbox } from '../../../frame/host/sandbox';
import { sourceOutputSchema } from '../../../set/evaluate/source-types';
import { type CodeRole, listOf } from '../../../set/files/code-files';
import { describeError } from '../../../ui/ErrorBoundary';

export type CodeReading = Required<Pick<CodeEdit, 'problems'>> & Pick<CodeEdit, 'built'>;

export class CodeReader {
  private sandbox: Sandbox | undefined;

  /** Call this only after the previous call has resolved. */
  async read(path: string, role: CodeRole, text: string): Promise<CodeReading> {
    const files = [{ path, text }];
    try {
      const answer = await this.start().ask(
        { type: 'readSource', input: { files, entries: [{ path, role }] }, hung: [] },
        (reply) => (reply.type === 'sourceRead' ? reply.output : undefined),
      );
      const output = sourceOutputSchema.parse(JSON.parse(answer));
      const [[value], [origin]] = [output[listOf(role)], output.origins];
      return {
        built: value === undefined ? undefined : { value, starts: origin?.starts ?? {} },
        // Leave out each problem's fix, which applies only to the file on disk.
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
    if (!this.sandbox || this.sandbox.isGone)
      this.sandbox = new Sandbox({ program: 'source', host: document.body, title: 'Code reader' });
    return this.sandbox;
  }

  dispose(): void {
    this.sandbox?.dispose();
  }
}
