// Turns every kind of navigation into a message to the editor, which decides what to show.

import { asObject, asText } from '../../prefab/common/json';
import { tellEditor } from '../common/editor-port';
import type { Move } from '../messages/play-messages';
import { currentCause } from './causes';
import { usePage } from './page-store';
import { asJson, sendQueuedRequests } from './requests';
import { storedTokens } from './visitor-tokens';

let visitOfLastInput: number | undefined;

function leave(move: Move): void {
  const { visit } = usePage.getState();
  const isPrompted = visitOfLastInput === visit;
  visitOfLastInput = undefined;
  const depth = currentCause()?.depth ?? 0;
  // Wait until the calling code has ended, so that the message carries any token that it stores.
  queueMicrotask(() => {
    sendQueuedRequests();
    tellEditor({ type: 'navigate', visit, move, tokens: storedTokens(), isPrompted, depth });
  });
}

/** `to` may also be a router's `{ pathname, search, hash }`. */
function addressIn(to: unknown): string {
  if (typeof to === 'string' || to instanceof URL) return String(to);
  const { pathname, search, hash } = asObject(asJson(to));
  return asText(pathname) + asText(search).replace(/^(?=[^?])/, '?') + asText(hash);
}

export const goTo = (to: unknown): void => leave({ url: addressIn(to) });
export const replaceWith = (to: unknown): void => leave({ url: addressIn(to), replaces: true });
const go = (steps: unknown = 0): void => leave({ steps: Math.trunc(Number(steps)) || 0 });
export const reload = (): void => go(0);

export const HISTORY = {
  push: goTo,
  replace: replaceWith,
  go,
  goBack: () => go(-1),
  goForward: () => go(1),
  back: () => go(-1),
  forward: () => go(1),
};

function followLink(event: MouseEvent): void {
  const href =
    event.target instanceof Element && event.target.closest('a[href]')?.getAttribute('href');
  if (typeof href !== 'string') return;
  // Keep the browser from following the link, but notice if the component calls `preventDefault` too.
  let isCancelled = href === '' || href === '#';
  event.preventDefault();
  event.preventDefault = () => void (isCancelled = true);
  if (href.startsWith('#')) document.getElementById(href.slice(1))?.scrollIntoView();
  // Navigate after the click's triggers, which are delayed by two timeouts at most.
  setTimeout(() => setTimeout(() => setTimeout(() => isCancelled || goTo(href))));
}

function sendForm(form: HTMLFormElement): void {
  const url = form.getAttribute('action');
  if (!url) return;
  const fields = Array.from(new FormData(form), ([name, value]): [string, string] => [
    name,
    typeof value === 'string' ? value : value.name,
  ]);
  if (form.getAttribute('method')?.toLowerCase() === 'post')
    leave({ url, form: Object.fromEntries(fields) });
  else goTo(`${url.replace(/[?#].*/, '')}?${new URLSearchParams(fields).toString()}`);
}

export function watchNavigation(): void {
  Object.assign(history, HISTORY);
  for (const type of ['pointerdown', 'keydown'])
    addEventListener(type, () => (visitOfLastInput = usePage.getState().visit), true);
  addEventListener('click', followLink, true);
  addEventListener('submit', (event) => {
    if (!event.defaultPrevented && event.target instanceof HTMLFormElement) sendForm(event.target);
    event.preventDefault();
  });
  HTMLFormElement.prototype.submit = function (this: HTMLFormElement) {
    sendForm(this);
  };
}
