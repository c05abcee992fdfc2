// Loads packages as modules from a service that works as esm.sh does.
import { packageTitle, SHARED_MODULES } from '../../set/files/packages';
import { plainMessage } from '../faults/react-errors';
import { REACT_GLOBALS } from './page-globals';

/** Points the modules' imports of React and its subpaths, which the service leaves external, at the frame's copy. */
export function shareReactWithModules(): void {
  const imports = Object.entries(SHARED_MODULES).map(([specifier, global]) => {
    const names = Object.keys(REACT_GLOBALS[global]).filter((name) => name !== 'default');
    const code = `export default window.${global}; export const {${names.join()}} = window.${global};`;
    return [specifier, `data:text/javascript,${encodeURIComponent(code)}`] as const;
  });
  document.head.append(
    Object.assign(document.createElement('script'), {
      type: 'importmap',
      textContent: JSON.stringify({ imports: Object.fromEntries(imports) }),
    }),
  );
}

const inUrl = (written: string): string =>
  encodeURIComponent(packageTitle(written)).replaceAll('%40', '@').replaceAll('%2F', '/');

/** `deps` makes a package that imports another of the component's packages share it, and not load a copy. */
function urlOfModule(written: string, all: readonly string[], packageUrl: string): string {
  const others = all.filter((other) => other !== written).map(inUrl);
  return `${packageUrl.replace(/\/?$/, '/')}${inUrl(written)}?external=react,react-dom${others.length > 0 ? `&deps=${others.join()}` : ''}`;
}

/** A browser says only that an import failed, so fetch the address again to learn the reason. */
async function causeOf(url: string, error: unknown): Promise<string> {
  const response = await fetch(url).catch(() => undefined);
  if (!response) return 'The service cannot be reached, or does not allow this page.';
  if (response.ok) return plainMessage(error);
  const [firstLine = ''] = (await response.text().catch(() => '')).trim().split('\n');
  return `It answers ${response.status}${firstLine && !firstLine.startsWith('<') ? `: ${firstLine.slice(0, 200)}` : '.'}`;
}

export async function loadFromService(
  packages: readonly string[],
  packageUrl: string,
): Promise<{ modules: unknown[] } | { failure: string }> {
  const loadOne = async (written: string): Promise<unknown> => {
    const url = urlOfModule(written, packages, packageUrl);
    return import(/* @vite-ignore */ url).catch(async (error: unknown) => {
      throw new Error(
        `${packageTitle(written)} could not be loaded from ${packageUrl}. ${await causeOf(url, error)}`,
      );
    });
  };
  return Promise.all(packages.map(loadOne)).then(
    (modules) => ({ modules }),
    (error: unknown) => ({ failure: plainMessage(error) }),
  );
}
