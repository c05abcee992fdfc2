// Loads the page's scripts and style sheets, the set's bundle among them, before anything is drawn.
import { plainMessage } from '../faults/react-errors';
import type { CodeFault, PagePart, PageSetup } from '../messages/code-messages';
import { FONT_ICONS } from './icons';
import { withLocalImages } from './remote-content';

export function addStyle(css: string): void {
  document.head.appendChild(document.createElement('style')).textContent = withLocalImages(css);
}

/** As an element and not by `eval`, which would keep its top-level `const` to itself. Gives what it threw. */
function runScript(text: string): string | undefined {
  let thrown: string | undefined;
  const listening = new AbortController();
  addEventListener(
    'error',
    ({ error, message }: { error: unknown; message: string }) =>
      (thrown = plainMessage(error ?? message)),
    listening,
  );
  document.head.appendChild(Object.assign(document.createElement('script'), { text })).remove();
  listening.abort();
  return thrown;
}

function loadFromWeb({ name, isStyle }: PagePart): Promise<string | undefined> {
  const element = isStyle
    ? Object.assign(document.createElement('link'), { rel: 'stylesheet', href: name })
    : Object.assign(document.createElement('script'), { src: name });
  return new Promise((resolve) => {
    element.onload = () => resolve(undefined);
    element.onerror = () => resolve('It could not be loaded.');
    document.head.append(element);
  });
}

/** Gives the faults of those that failed. */
export async function loadPageParts({ parts, packageUrl }: PageSetup): Promise<CodeFault[]> {
  const faults: CodeFault[] = [];
  for (const part of parts) {
    const { name, isStyle, text } = part;
    let failure: string | undefined;
    if (text === undefined)
      failure =
        packageUrl === null ? 'It loads once network access is on.' : await loadFromWeb(part);
    else if (isStyle) addStyle(text);
    else failure = runScript(text);
    if (failure !== undefined)
      faults.push({ name: '', role: 'component', path: name, message: failure.slice(0, 1000) });
  }
  const material: unknown = Reflect.get(window, 'MaterialUI');
  if (
    typeof material === 'object' &&
    material !== null &&
    Object.isExtensible(material) &&
    !('Icons' in material)
  )
    Object.assign(material, { Icons: FONT_ICONS });
  return faults;
}
