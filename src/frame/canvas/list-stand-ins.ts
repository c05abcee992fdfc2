import { tellEditor } from '../common/editor-port';
import { restlessComponents } from './restless';

/** Tells the editor what takes the place of a node on screen, once the page has its fonts. */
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
  tellEditor({ type: 'standIns', standIns, restless: [...restlessComponents] });
}
