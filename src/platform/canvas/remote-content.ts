// While the network is off, remote pictures and embeds show as labelled placeholders.

let isOffline = false;
let hasBlocked = false;

export const hasBlockedContent = (): boolean => hasBlocked;

export function noteBlockedContent(): void {
  hasBlocked = true;
}

export function forgetBlockedContent(): void {
  hasBlocked = false;
}

const isRemote = (url: string | null): url is string => /^\s*(https?:)?\/\//i.test(url ?? '');

/** It has no `viewBox`, so it takes the size that the page gives it without stretching its label. */
function placeholder(url: string, kind: string, size: string): string {
  noteBlockedContent();
  const host = /\/\/([\w.:-]+)/.exec(url)?.[1] ?? '';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}><rect width="100%" height="100%" fill="#8a90a6" fill-opacity=".28"/>
    <g font-family="sans-serif" text-anchor="middle" fill="#5b6072"><text x="50%" y="50%" dy="-1" font-size="12">${kind}</text>
    <text x="50%" y="50%" dy="12" font-size="10">${host}</text></g></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

export function withLocalImages(css: string): string {
  if (!isOffline) return css;
  return css.replace(
    /url\(\s*(["']?)((?:https?:)?\/\/.*?)\1\s*\)/gi,
    (_, __, url: string) => `url("${placeholder(url, 'Remote image', '')}")`,
  );
}

function replaceRemote(element: Element): void {
  const source = element.getAttribute('src');
  if (element instanceof HTMLImageElement && isRemote(source)) {
    // A picture's own size cannot be known, so where the page gives none it gets a small one.
    element.src = placeholder(source, 'Remote image', 'width="160" height="90"');
  } else if (element instanceof HTMLElement && isRemote(source)) {
    element.removeAttribute('src');
    element.style.background = `url("${placeholder(source, 'Remote content', '')}")`;
  }
  const style = element.getAttribute('style') ?? '';
  const local = withLocalImages(style);
  if (local !== style) element.setAttribute('style', local);
}

export function blockRemoteContent(): void {
  isOffline = true;
  new MutationObserver((changes) => {
    for (const { type, target, addedNodes } of changes) {
      for (const node of type === 'attributes' ? [target] : addedNodes) {
        if (!(node instanceof Element)) continue;
        replaceRemote(node);
        if (type === 'childList')
          node.querySelectorAll('[src], [style*="url("]').forEach(replaceRemote);
      }
    }
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['src', 'style'] });
}
