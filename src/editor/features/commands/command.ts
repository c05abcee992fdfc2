import type { LucideIcon } from 'lucide-react';
import type { Session } from '../../state/session';

export interface Command {
  readonly label: string;
  readonly icon: LucideIcon;
  /** As in `Mod+Shift+Z`, where Mod is Ctrl or ⌘. The first is the one shown. */
  readonly keys?: readonly string[];
  readonly movesFocus?: boolean;
  /** Returns a function that runs the command, or undefined if it cannot run now. */
  readonly prepare: (session: Session) => (() => void) | undefined;
}
