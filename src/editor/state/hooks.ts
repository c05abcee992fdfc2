import { createContext, useCallback, useContext, useSyncExternalStore } from 'react';
import { useStore } from 'zustand';
import type { DocReader } from '../../document/doc';
import type { LiveProblem } from '../../document/live-checks';
import {
  type DocRecord,
  type Id,
  type NodeRecord,
  type PrefabRecord,
  SET_ID,
  type SetRecord,
} from '../../document/records';
import type { Session, View } from './session';

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('No set is open');
  return session;
}

export function useView<T>(select: (view: View) => T): T {
  return useStore(useSession().view, select);
}

/** A value read from the document. `read` must return the identical value until that value changes. */
export function useDocValue<T>(read: (session: Session) => T): T {
  const session = useSession();
  return useSyncExternalStore(session.subscribe, () => read(session));
}

/** The document, for a screen that must follow every edit. */
export function useLiveDoc(): DocReader {
  return useDocValue(({ status }) => status.content).read;
}

function useRecord(id: Id | undefined): DocRecord | undefined {
  const session = useSession();
  const subscribe = useCallback(
    (listener: () => void) => session.watch(id ?? '', listener),
    [session, id],
  );
  return useSyncExternalStore(subscribe, () => session.doc.read.find(id ?? ''));
}

export function useNode(id: Id | undefined): NodeRecord | undefined {
  const record = useRecord(id);
  return record?.kind === 'node' ? record : undefined;
}

export function usePrefab(id: Id | undefined): PrefabRecord | undefined {
  const record = useRecord(id);
  return record?.kind === 'prefab' ? record : undefined;
}

export const useCurrentPrefab = (): PrefabRecord | undefined =>
  usePrefab(useView(({ prefabId }) => prefabId));

const NO_PROBLEMS: readonly LiveProblem[] = [];

export function useProblems(prefabId: Id | undefined): readonly LiveProblem[] {
  return useDocValue(({ doc, checks }) =>
    prefabId !== undefined && doc.read.find(prefabId) ? checks.problemsOf(prefabId) : NO_PROBLEMS,
  );
}

/** The problems of one node, or of a prefab's own fields. */
export function useOwnProblems(record: NodeRecord | PrefabRecord | undefined): LiveProblem[] {
  const problems = useProblems(record?.kind === 'node' ? record.prefabId : record?.id);
  return problems.filter(({ recordId }) => recordId === record?.id);
}

/** A value of the set's own record, whichever session is on screen. */
export function useSetValue<T>(read: (set: SetRecord) => T): T {
  const { root } = useSession();
  const subscribe = useCallback((listener: () => void) => root.watch(SET_ID, listener), [root]);
  return useSyncExternalStore(subscribe, () => read(root.doc.read.set()));
}
