// Shortcuts use the browser's clipboard events, which need no permission. Menus must use `navigator.clipboard`.
import { nearestPlace, payloadOf, whyRefused } from '../../../document/drops/rules';
import { clipText, fragmentOfClip, parseClip } from '../../../document/edits/clip';
import { insertFragment } from '../../../document/edits/structure';
import { placeAfter } from '../../../document/tree';
import { countOf } from '../../../prefab/common/names';
import { nodeTypeName } from '../../../prefab/fields';
import { viewPrefab } from '../../../prefab/views';
import { showToast } from '../../state/feedback';
import type { Session } from '../../state/session';
import { deleteSelection, type Selection, selectionOf } from './selection';

type CutOrCopy = 'cut' | 'copy';

function finishCutOrCopy(session: Session, selection: Selection, how: CutOrCopy): void {
  if (how === 'cut') deleteSelection(session, selection, 'Cut');
  else showToast(`Copied ${selection.subject}.`);
}

function paste(session: Session, text: string): void {
  const { doc, catalog } = session;
  const { prefabId, nodeId } = session.view.getState();
  const clip = parseClip(text);
  if (prefabId === undefined || session.isResult) return;
  if (!clip) return showToast('The clipboard holds no nodes. Copy some in a tree first.');
  const payload = payloadOf(clip.structure);
  // If the selected node has the same type, it is probably the original, so paste beside it and not inside.
  const node = nodeId === undefined ? undefined : doc.read.node(nodeId);
  const isBeside =
    node &&
    nodeTypeName(node.fields) === nodeTypeName(clip.structure.at(-1) ?? {}) &&
    !whyRefused(doc.read, catalog, payload, node.parentId);
  const place = isBeside
    ? placeAfter(doc.read, node.id)
    : nearestPlace(doc.read, catalog, payload, nodeId ?? prefabId);
  if ('reason' in place) return showToast(`${place.reason}.`);
  const fragment = fragmentOfClip(doc.read, clip, prefabId);
  session.edit(
    `Paste ${countOf(clip.structure.length, 'node')}`,
    (draft) => insertFragment(draft, place, fragment),
    {
      then: (ids) => session.selectAll(ids),
    },
  );
  const lost = clip.interactions.length - viewPrefab(fragment).interactions.length;
  if (lost > 0)
    showToast(`Pasted without ${countOf(lost, 'interaction')} with a node that is not here.`);
}

export function handleClipboardEvent(session: Session, event: ClipboardEvent): void {
  const { type, clipboardData } = event;
  const selection = selectionOf(session);
  if (!clipboardData) return;
  if (type === 'paste') return paste(session, clipboardData.getData('text/plain'));
  if (!selection || session.isResult) return;
  event.preventDefault();
  clipboardData.setData('text/plain', clipText(session.doc.read, selection.ids));
  finishCutOrCopy(session, selection, type === 'cut' ? 'cut' : 'copy');
}

const REFUSED = 'The browser would not give access to the clipboard. Use the keys instead.';

export async function copyToClipboard(session: Session, how: CutOrCopy): Promise<void> {
  const selection = selectionOf(session);
  if (!selection) return;
  try {
    await navigator.clipboard.writeText(clipText(session.doc.read, selection.ids));
  } catch {
    return showToast(REFUSED);
  }
  finishCutOrCopy(session, selection, how);
}

export async function pasteFromClipboard(session: Session): Promise<void> {
  let text: string;
  try {
    text = await navigator.clipboard.readText();
  } catch {
    return showToast(REFUSED);
  }
  paste(session, text);
}
