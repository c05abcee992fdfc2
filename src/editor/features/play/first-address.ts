// Where a run begins, and what an address hands to its page.
import { objectsIn } from '../../../prefab/fields';
import { viewVariable } from '../../../prefab/views';
import { addressOf, matchOf, pathVariablesIn } from '../../../sample-app/addresses';
import { dropTarget } from '../../../sample-app/edits';
import { APP_ORIGIN, type AppPage } from '../../../sample-app/sample-app';
import { sampleAppOf } from '../../state/sample-app';
import type { PlaySubject } from './play-store';

/** The sample page that a run begins on. */
export function firstPageOf({ session }: PlaySubject): AppPage | undefined {
  const app = sampleAppOf(session);
  return dropTarget(app).page ?? app.pages[0];
}

/** The address at which a run starts. Variables that take a record's id get 1, the first record. */
export function firstAddressOf(subject: PlaySubject): URL {
  const page = firstPageOf(subject);
  const own = objectsIn(subject.session.doc.read.prefab(subject.prefabId).fields.variables)
    .map(viewVariable)
    .filter(({ kind, ref }) => kind === 'integer' && !ref.actionId)
    .map(({ name }) => name);
  const inPath = pathVariablesIn(page?.url ?? '');
  const names = inPath.includes('id') ? inPath : [...inPath, ...own];
  const address = page ? addressOf(page, new Map(names.map((name) => [name, '1']))) : '/';
  return new URL(APP_ORIGIN + address);
}

export function parametersOf(
  url: URL,
  page: AppPage | undefined,
  form?: Readonly<Record<string, string>>,
): Record<string, string> {
  return {
    ...Object.fromEntries(new URLSearchParams(url.hash.includes('=') ? url.hash.slice(1) : '')),
    ...Object.fromEntries(url.searchParams),
    ...form,
    ...(page && matchOf(page, url.pathname)?.values),
  };
}
