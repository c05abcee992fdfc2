// Where the visitor is, and every way of going elsewhere. The editor decides what then shows.

import { asObject, asText } from '../../prefab/common/json';
import { tellEditor } from '../common/editor-port';
import type { Move } from '../messages/play-messages';
import { currentCause } from './causes';
import { usePage } from './page-store';
import { asJson, sendAsks } from './requests';
import { storedTokens } from './visitor-tokens';

let promptedOn: number | undefined;

function leave(move: Move): void {
  const { visit } = usePage.getState();
  const isPrompted = promptedOn === visit;
  promptedOn = undefined;
  const depth = currentCause()?.depth ?? 0;
  // Once the code that asked for it has ended, with any token that it has stored.
  queueMicrotask(() => {
    sendAsks();
    tellEditor({ type: 'navigate', visit, move, tokens: storedTokens(), isPrompted, depth });
  });
}

/** A router also takes an address in parts. */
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
  // The browser must not follow it, and the component may still want nobody to.
  let isCancelled = href === '' || href === '#';
  event.preventDefault();
  event.preventDefault = () => void (isCancelled = true);
  if (href.startsWith('#')) document.getElementById(href.slice(1))?.scrollIntoView();
  // After the click's triggers, which wait two turns at most.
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
    addEventListener(type, () => (promptedOn = usePage.getState().visit), true);
  addEventListener('click', followLink, true);
  addEventListener('submit', (event) => {
    if (!event.defaultPrevented && event.target instanceof HTMLFormElement) sendForm(event.target);
    event.preventDefault();
  });
  HTMLFormElement.prototype.submit = function (this: HTMLFormElement) {
    sendForm(this);
  };
}
