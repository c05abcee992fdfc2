import { tellEditor } from '../common/editor-port';
import { endlesslyRedrawing } from './redraw-loops';

/** Tells the editor which stand-ins are on screen, once the page's fonts have loaded. */
export async function listStandIns(): Promise<void> {
  await document.fonts.ready;
  const standIns = Array.from(
    document.querySelectorAll<HTMLElement>('[data-stand-in]'),
    (element) => ({
      kind: element.dataset.standIn ?? '',
      text: element.firstElementChild?.textContent ?? '',
      isBusy: element.ariaBusy === 'true',
    }),
  );
  tellEditor({ type: 'standIns', standIns, restless: [...endlesslyRedrawing] });
}
