// What a pop-up did, for the editor to show beside it.
import { lineIn } from '../../js/compile';
import { describeError } from '../../ui/ErrorBoundary';
import { tellEditor } from '../common/editor-port';
import { type LogEntry, MAX_LOG_ENTRIES } from '../messages/popup-messages';

export const POPUP_FILE = 'beforeCreate.js';

const entries = new Map<string, LogEntry>();
let timer: number | undefined;

export function flushLog(): void {
  clearTimeout(timer);
  timer = undefined;
  tellEditor({ type: 'popupLog', log: [...entries.values()] });
}

export function clearLog(): void {
  entries.clear();
  flushLog();
}

/** The line of the author's code that is running now. */
export const currentLine = (): number | undefined => lineIn(POPUP_FILE, new Error());

const MAX_CHARACTERS = 2000;

/** Many helpers are called on every render, so a repeat only raises the count of its entry. */
export function log(kind: LogEntry['kind'], text: string, line = currentLine()): void {
  const key = `${kind} ${line ?? ''} ${text}`;
  const before = entries.get(key);
  if (before) before.count += kind === 'error' ? 0 : 1;
  else if (entries.size < MAX_LOG_ENTRIES)
    entries.set(key, { kind, text: text.slice(0, MAX_CHARACTERS), line, count: 1 });
  else
    entries.set('', { kind: 'warning', text: 'The log is full. The rest is left out.', count: 1 });
  timer ??= window.setTimeout(flushLog, 50);
}

export function logError(error: unknown): void {
  log('error', describeError(error), lineIn(POPUP_FILE, error));
}

function consoleText(value: unknown): string {
  if (typeof value !== 'object' || value instanceof Error) return describeError(value);
  try {
    return JSON.stringify(value);
  } catch {
    return '[an object that holds itself]';
  }
}

export function captureConsole(): void {
  for (const level of ['log', 'info', 'debug', 'warn', 'error'] as const) {
    const original = console[level].bind(console);
    console[level] = (...values: unknown[]) => {
      original(...values);
      // React reports an error in a render by calling `console.error` with that error alone.
      if (level === 'error' && values.length === 1 && values[0] instanceof Error)
        logError(values[0]);
      else log('console', `console.${level}: ${values.map(consoleText).join(' ')}`);
    };
  }
}
