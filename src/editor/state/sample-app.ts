import { useSyncExternalStore } from 'react';
import type { DocReader } from '../../document/doc';
import type { PrefabRecord } from '../../document/records';
import { prefabsOf } from '../../document/tree';
import { componentOf } from '../../prefab/catalog';
import { prefabName } from '../../prefab/fields';
import { DEFAULT_APP, partialNamed } from '../../sample-app/default-app';
import { type SampleApp, type Staged, withStaged } from '../../sample-app/sample-app';
import { signInActions } from '../../sample-app/sign-in-actions';
import { useDocValue, useSession } from './hooks';
import type { DocVersion, Session } from './session';

/** The partial prefabs of the set and of its base, the set's own first. */
export function partialPrefabs({
  setDoc,
  root,
}: Session): { doc: DocReader; prefab: PrefabRecord }[] {
  const base = root.status.base?.set?.doc.read;
  return [setDoc, ...(base ? [base] : [])].flatMap((doc) =>
    prefabsOf(doc)
      .filter(({ isPartial }) => isPartial)
      .map((prefab) => ({ doc, prefab })),
  );
}

/** A partial for each partial prefab, as if the builder had made one from each. */
export function ownPartials(session: Session): SampleApp['partials'] {
  const { catalog } = session.root.status.drawn;
  const all = partialPrefabs(session).map(({ doc, prefab: { fields, children } }) => ({
    ...partialNamed(prefabName(fields)),
    types: children.flatMap((id) => componentOf(catalog, doc.node(id).fields)?.type ?? []),
  }));
  return all.filter((partial) => all.find(({ id }) => id === partial.id) === partial);
}

interface CachedApp {
  readonly version: DocVersion;
  readonly staged: Staged | undefined;
  readonly stored: SampleApp;
  readonly partialsText: string;
  readonly app: SampleApp;
}

const known = new WeakMap<Session, CachedApp>();

/** Returns the same object until the sample app changes. */
export function sampleAppOf(session: Session): SampleApp {
  const version = session.root.status.content;
  const before = known.get(session);
  const { staged } = session.status;
  if (before?.version === version && before.staged === staged) return before.app;

  const stored = session.setDoc.set().sampleApp ?? DEFAULT_APP;
  const own = ownPartials(session);
  const partialsText = JSON.stringify(own);
  const build = (): SampleApp => {
    const byId = new Map([...stored.partials, ...own].map((partial) => [partial.id, partial]));
    const actions = [...stored.actions, ...signInActions(stored)];
    const app = { ...stored, partials: [...byId.values()], actions };
    return staged ? withStaged(app, staged) : app;
  };
  const isSame =
    before?.stored === stored && before.partialsText === partialsText && before.staged === staged;
  const app = isSame ? before.app : build();
  known.set(session, { version, staged, stored, partialsText, app });
  return app;
}

export function useSampleApp(): SampleApp {
  const session = useSession();
  useDocValue(({ status }) => status.staged);
  return useSyncExternalStore(session.root.subscribe, () => sampleAppOf(session));
}
