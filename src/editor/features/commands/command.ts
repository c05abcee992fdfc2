import type { LucideIcon } from 'lucide-react';
import type { Session } from '../../state/session';

export interface Command {
  readonly label: string;
  readonly icon: LucideIcon;
  /** As in `Mod+Shift+Z`, where Mod is Ctrl or ⌘. The first is the one shown. */
  readonly keys?: readonly string[];
  readonly movesFocus?: boolean;
  /** What running it would do now, or nothing when it cannot run. */
  readonly prepare: (session: Session) => (() => void) | undefined;
}
