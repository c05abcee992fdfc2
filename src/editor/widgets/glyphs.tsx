import { Box, CircleHelp, Group, type LucideIcon, Puzzle } from 'lucide-react';
import type { ReactElement } from 'react';
import { prefabForComponent } from '../../document/edits/palette';
import type { Json } from '../../prefab/common/json';
import { nodeKind } from '../../prefab/fields';
import { type NodeFields, viewNode } from '../../prefab/views';
import { useSession } from '../state/hooks';
import type { Session } from '../state/session';
import { PREFAB_GLYPHS } from './prefab-glyphs';

export function PrefabGlyph({ icon }: { readonly icon: Json | undefined }): ReactElement {
  const Glyph = PREFAB_GLYPHS.get(icon) ?? CircleHelp;
  return <Glyph />;
}

/** The icons for common component names that match no icon's name. */
const ICON_ALIASES = new Map(
  Object.entries({
    box: 'container',
    text: 'paragraph',
    divider: 'horizontalrule',
    selectinput: 'select',
    media: 'image',
  }),
);

const BY_PLAIN_NAME = new Map(
  Array.from(PREFAB_GLYPHS, ([icon, glyph]) => [
    String(icon)
      .replace(/(?<=.)Icon$/, '')
      .toLowerCase(),
    glyph,
  ]),
);

const cache = new WeakMap<Session, Map<string, LucideIcon>>();

/** Components have no icon, so use the icon with the same name, or else that of the component's prefab. */
function componentGlyph(session: Session, name: string): LucideIcon {
  const known = cache.get(session) ?? new Map<string, LucideIcon>();
  cache.set(session, known);
  const lookUp = (): LucideIcon => {
    const plain = name.toLowerCase().replaceAll(' ', '');
    const prefabId = prefabForComponent(session.setDoc, name);
    const ofPrefab =
      prefabId === undefined
        ? undefined
        : PREFAB_GLYPHS.get(session.setDoc.prefab(prefabId).fields.icon);
    return BY_PLAIN_NAME.get(ICON_ALIASES.get(plain) ?? plain) ?? ofPrefab ?? Box;
  };
  const glyph = known.get(name) ?? lookUp();
  known.set(name, glyph);
  return glyph;
}

export function NodeGlyph({ node }: { readonly node: NodeFields }): ReactElement {
  const session = useSession();
  const kind = nodeKind(node);
  if (kind === 'WRAPPER') return <Group className="glyph-wrapper" />;
  if (kind === 'PARTIAL') return <Puzzle className="glyph-partial" />;
  const Glyph = componentGlyph(session, viewNode(node).name);
  return <Glyph className="glyph-component" />;
}
