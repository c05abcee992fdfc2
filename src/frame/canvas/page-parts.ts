// Loads the page's scripts and style sheets, the set's bundle among them, before anything is drawn.
import { plainMessage } from '../faults/react-errors';
import type { CodeFault, PagePart, PageSetup } from '../messages/code-messages';
import { fontIcons } from './icons';
import { withLocalImages } from './remote-content';

export function addStyle(css: string): void {
  document.head.appendChild(document.createElement('style')).textContent = withLocalImages(css);
}

/** Returns what the script threw. Uses an element, since `eval` would keep a top-level `const` local. */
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
  return thrown && /import statement|'export'|(import|export) declarations/.test(thrown)
    ? 'It is a module, and a page loads plain scripts. List the library’s UMD build.'
    : thrown?.replace(/Failed to execute 'appendChild' on 'Node': /, '');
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

/** Returns the reason if the part fails to load. */
async function load(part: PagePart, isOnline: boolean): Promise<string | undefined> {
  const { isStyle, text, failure } = part;
  if (failure !== undefined) return failure;
  if (text === undefined)
    return isOnline ? loadFromWeb(part) : 'It loads once network access is on.';
  if (!isStyle) return runScript(text);
  addStyle(text);
  return undefined;
}

/** Returns a fault for each part that failed to load. */
export async function loadPageParts({ parts, packageUrl }: PageSetup): Promise<CodeFault[]> {
  const faults: CodeFault[] = [];
  for (const part of parts) {
    const failure = await load(part, packageUrl !== null);
    if (failure !== undefined)
      faults.push({
        name: '',
        role: 'component',
        path: part.name,
        message: failure.slice(0, 1000),
      });
  }
  const material: unknown = Reflect.get(window, 'MaterialUI');
  if (
    typeof material === 'object' &&
    material !== null &&
    Object.isExtensible(material) &&
    !('Icons' in material)
  )
    Object.assign(material, { Icons: fontIcons() });
  return faults;
}
