import type { PageDrop } from '../../../document/test-page';
import { changeMode } from '../../state/mode-store';
import type { OpenPage } from '../../state/open-page';
import { popupOf } from '../../state/toolbox';

/** Undefined for a drop that has no pop-up to answer. */
export function answerAgain(page: OpenPage, drop: PageDrop): (() => void) | undefined {
  const droppable = page.toolbox.find(drop, page.results.get(drop.id));
  if (!droppable || !popupOf(droppable)) return undefined;
  return () => {
    changeMode({ type: 'backToPage' });
    changeMode({ type: 'addToPage', pending: page.beginAgain(drop) });
  };
}
