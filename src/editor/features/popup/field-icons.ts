import {
  Columns3,
  Database,
  File,
  KeyRound,
  ListChecks,
  type LucideIcon,
  Puzzle,
  Tag,
  ToggleLeft,
  Type,
} from 'lucide-react';
import type { FieldKind } from '../../../document/popup-design';

export const FIELD_ICONS: Record<FieldKind, LucideIcon> = {
  text: Type,
  toggle: ToggleLeft,
  choice: ListChecks,
  model: Database,
  property: Tag,
  properties: Columns3,
  partial: Puzzle,
  page: File,
  profile: KeyRound,
};
