import type { Edit } from '../../document/doc';
import { ask } from './feedback';
import type { Session } from './session';

interface Removal {
  /** Names the undo step and the button. */
  readonly action: string;
  readonly subject: string;
  /** The edit returns descriptions of its side effects. */
  readonly edit: Edit<string[]>;
  readonly then?: () => void;
}

/** Runs an edit, but first asks for confirmation if other things depend on what it removes. */
export async function removeWithConfirmation(
  session: Session,
  { action, subject, edit, then }: Removal,
): Promise<void> {
  const effects = session.doc.preview(edit);
  if (effects.length > 0) {
    const text = 'Other things depend on it. One undo brings everything back.';
    if (!(await ask({ title: `${action} ${subject}?`, text, points: effects, action }))) return;
  }
  session.edit(`${action} ${subject}`, edit, { then });
}
