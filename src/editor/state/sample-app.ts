import { useSyncExternalStore } from 'react';
import { prefabsOf } from '../../document/tree';
import { componentOf } from '../../prefab/catalog';
import { prefabName } from '../../prefab/fields';
import { DEFAULT_APP, partialNamed } from '../../sample-app/default-app';
import { type SampleApp, withStaged } from '../../sample-app/sample-app';
import { useSession } from './hooks';
import type { DocVersion, Session } from './session';

/** As if each of the set's partial prefabs had been used to make a partial. */
export function ownPartials({ setDoc, catalog }: Session): SampleApp['partials'] {
  return prefabsOf(setDoc)
    .filter(({ isPartial }) => isPartial)
    .map(({ fields, children }) => ({
      ...partialNamed(prefabName(fields)),
      types: children.flatMap((id) => componentOf(catalog, setDoc.node(id).fields)?.type ?? []),
    }));
}

interface Known {
  readonly version: DocVersion;
  readonly stored: SampleApp;
  readonly partialsText: string;
  readonly app: SampleApp;
}

const known = new WeakMap<Session, Known>();

/** The same object for as long as nothing in it changes. */
export function sampleAppOf(session: Session): SampleApp {
  const version = session.root.status.content;
  const before = known.get(session);
  if (before?.version === version) return before.app;

  const stored = session.setDoc.set().sampleApp ?? DEFAULT_APP;
  const own = ownPartials(session);
  const partialsText = JSON.stringify(own);
  const build = (): SampleApp => {
    const byId = new Map([...stored.partials, ...own].map((partial) => [partial.id, partial]));
    const app = { ...stored, partials: [...byId.values()] };
    return session.staged ? withStaged(app, session.staged) : app;
  };
  const isSame = before?.stored === stored && before.partialsText === partialsText;
  const app = isSame ? before.app : build();
  known.set(session, { version, stored, partialsText, app });
  return app;
}

export function useSampleApp(): SampleApp {
  const session = useSession();
  return useSyncExternalStore(session.root.subscribe, () => sampleAppOf(session));
}
