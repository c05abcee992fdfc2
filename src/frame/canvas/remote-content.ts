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

const svgUrl = (attributes: string, content: string): string =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`)}`;

/** A background without a size of its own, so that it fills any box without stretching its label. */
function placeholder(url: string, kind: string, isBehindContent = false): string {
  noteBlockedContent();
  const host = /\/\/([\w.:-]+)/.exec(url)?.[1] ?? '';
  const label = isBehindContent
    ? `<text x="100%" y="32" dx="-8" text-anchor="end" font-size="11">${kind}: ${host}</text>`
    : `<text x="50%" y="50%" dy="-2" font-size="12">${kind}</text>
    <text x="50%" y="50%" dy="11" font-size="10">${host}</text>`;
  const content = `<rect width="100%" height="100%" fill="#a4a9ba" fill-opacity=".75"/>
    <g font-family="sans-serif" text-anchor="middle" fill="#23242e">${label}</g>`;
  return `url("${svgUrl('', content)}")`;
}

/** A remote picture's size is unknown, so it gets this small one unless the page sets a size. */
const EMPTY_PICTURE = svgUrl('width="160" height="48"', '');

export function withLocalImages(css: string): string {
  if (!isOffline) return css;
  return css.replace(/url\(\s*(["']?)((?:https?:)?\/\/.*?)\1\s*\)/gi, (_, __, url: string) =>
    placeholder(url, 'Remote image', true),
  );
}

function replaceRemote(element: Element): void {
  const source = element.getAttribute('src');
  if (element instanceof HTMLElement && isRemote(source)) {
    const isPicture = element instanceof HTMLImageElement;
    if (isPicture) element.src = EMPTY_PICTURE;
    else element.removeAttribute('src');
    element.style.backgroundImage = placeholder(
      source,
      isPicture ? 'Remote image' : 'Remote content',
    );
  }
  const style = element.getAttribute('style') ?? '';
  const local = withLocalImages(style);
  if (local !== style) element.setAttribute('style', local);
}

/** `onBlocked` gets the host of each blocked script, style sheet or request. Pictures get placeholders. */
export function blockRemoteContent(onBlocked: (host: string) => void): void {
  isOffline = true;
  addEventListener('securitypolicyviolation', ({ blockedURI, effectiveDirective }) => {
    if (!isRemote(blockedURI) || !/^(script|style|connect)/.test(effectiveDirective)) return;
    noteBlockedContent();
    onBlocked(new URL(blockedURI).host);
  });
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
