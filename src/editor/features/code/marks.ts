// What is wrong with an open file, line by line.
import { editAt, isPending } from '../../../document/code-edit';
import type { CodeFault } from '../../../frame/messages/code-messages';
import { isMuted, RULES, type Severity } from '../../../prefab/checks/problem';
import type { Json } from '../../../prefab/common/json';
import type { Session } from '../../state/session';
import { problemsOfPart } from '../../state/set-problems';
import { type EditableFile, startOfPart } from './editable-files';

export interface Mark {
  readonly line: number | undefined;
  readonly message: string;
  readonly severity: Severity;
  /** Whether the code threw this in a frame, which then shows its own notice. */
  readonly isThrown?: boolean;
}

/** Errors first. `faults` come from the frame that is on screen. */
export function marksOf(
  session: Session,
  file: EditableFile,
  faults: readonly CodeFault[],
): Mark[] {
  const { fileProblems, code, mutedRules } = session.doc.read.set();
  const edit = editAt(code, file.path);
  const ofText =
    edit && isPending(edit)
      ? (edit.problems ?? [])
      : fileProblems.filter((each) => each.file === file.path);
  const ofFile = ofText.map(({ rule, line, message }) => ({
    line,
    message,
    severity: RULES[rule],
  }));
  // Show nothing else: the other marks refer to the last readable text, whose lines may have moved.
  if (ofText.some(({ rule }) => rule === 'broken-file')) return ofFile;
  const lineIn = (part: Json | undefined, line: number | undefined): number | undefined =>
    typeof part === 'string' && line !== undefined
      ? startOfPart(session, file, part) + line - 1
      : line;
  const thrown = faults
    .filter(({ role, name }) => role === file.role && name === file.name)
    .map(({ part, line, message }): Mark => ({
      line: lineIn(part, line),
      message,
      severity: 'error',
      isThrown: true,
    }));
  const checked = problemsOfPart(session, file.role, file.name)
    .filter((each) => !isMuted(each, mutedRules))
    .map(({ path, line, message, severity }) => ({
      line: lineIn(path[2], line),
      message: message.replace(/^.*?, line \d+ of its \w+: (.)/, (_, first: string) =>
        first.toUpperCase(),
      ),
      severity,
    }));
  return [...ofFile, ...thrown, ...checked].sort((a, b) => a.severity.localeCompare(b.severity));
}
