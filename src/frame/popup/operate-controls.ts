// Operates a pop-up's controls from code.
import { pause } from '../../prefab/common/pause';
import { dialogElement } from './controls';

const STEP_MS = 10;
export async function step(): Promise<void> {
  await pause(STEP_MS);
  // React queues its renders as messages, so waiting for a message of our own lets pending renders finish.
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  port1.close();
}

export const textOf = (selector: string): string | undefined =>
  dialogElement().querySelector(selector)?.textContent.trim();

export function typeInto(element: HTMLElement, text: string): void {
  // Bypass React's setter on the element, or React would see no change.
  Reflect.set(Object(Reflect.getPrototypeOf(element)), 'value', text, element);
  for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
}
