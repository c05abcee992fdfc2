import { useSession } from './hooks';
import { useHasBench } from './layout-store';
import type { Session } from './session';
import { useTemplateEditing } from './template-editing';
import { useTestDrop } from './test-drop';

/** What the tree, canvas and inspector show: a test drop's result, a child template, or the set. */
export function useDisplayedSession(): Session {
  const { root } = useSession();
  const result = useTestDrop(({ run }) => (run?.phase === 'placed' ? run.result : undefined));
  const template = useTemplateEditing(({ stack }) => stack.at(-1)?.session);
  return useHasBench() ? root : (result ?? template ?? root);
}
