import { setSampleApp } from '../../../document/edits/prefabs';
import { DEFAULT_APP } from '../../../sample-app/default-app';
import { withoutDanglingIds } from '../../../sample-app/edits';
import type { SampleApp } from '../../../sample-app/sample-app';
import { gestureFor } from '../../state/field-edits';
import { useSession, useSetValue } from '../../state/hooks';

export interface AppEditing {
  /** The sample app as it is stored, without the partials that come from the set's own prefabs. */
  readonly app: SampleApp;
  /** With `typedInto`, the keys typed in one input form one undo step. */
  readonly change: (changes: Partial<SampleApp>, typedInto?: string) => void;
}

export function useAppEditing(): AppEditing {
  const { root } = useSession();
  const app = useSetValue(({ sampleApp }) => sampleApp) ?? DEFAULT_APP;
  return {
    app,
    change: (changes, typedInto) =>
      root.edit(
        'Change the sample app',
        (draft) => setSampleApp(draft, withoutDanglingIds({ ...app, ...changes })),
        gestureFor(Boolean(typedInto), typedInto ?? ''),
      ),
  };
}
