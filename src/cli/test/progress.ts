import { printable } from '../input/printable';
import type { TrialResult } from './run-trials';

/** On a terminal, one counter line with the failures above it. In a log, a line for each trial. */
export function progressOf(total: number): (result: TrialResult) => void {
  const { stderr } = process;
  let done = 0;
  return ({ tried, failures }) => {
    const count = `${String(++done).padStart(String(total).length)}/${total}`;
    const hasFailed = failures.some(({ stage }) => stage !== 'setup');
    const line = printable(
      `${count}  ${hasFailed ? 'FAILED' : 'passed'}  ${tried.name}${'page' in tried ? ' (test page)' : ''}`,
    );
    if (!stderr.isTTY) return void stderr.write(`${line}\n`);
    stderr.cursorTo(0);
    stderr.clearLine(1);
    if (hasFailed) stderr.write(`${line}\n`);
    else if (done < total) stderr.write(line.slice(0, (stderr.columns || 80) - 1));
  };
}
