import { CircleCheck, CircleSlash, FlaskConical, OctagonX, RotateCw } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { Blueprint } from '../blueprint/Blueprint';
import { SessionContext, useCurrentPrefab, useSession } from '../session/hooks';
import { EmptyState } from '../widgets/form';
import { PopupFrame } from './PopupFrame';
import { startTestDrop, useTestDrop } from './test-drop';

function ResultBlueprint(): ReactElement | null {
  const prefab = useCurrentPrefab();
  return prefab ? <Blueprint prefab={prefab} /> : null;
}

export function TestDropStage(): ReactElement | null {
  const session = useSession();
  const run = useTestDrop((state) => state.run);
  useEffect(
    () =>
      session.view.subscribe((view, before) => {
        if (view.prefabId !== before.prefabId && useTestDrop.getState().run) startTestDrop(session);
      }),
    [session],
  );
  if (!run) return null;
  return (
    <>
      <div className="stage-bar">
        {run.phase === 'placed' ? <CircleCheck className="severity-fine" /> : <FlaskConical />}
        <span className="grow truncate" role="status">
          {run.phase !== 'placed' && 'Simulated against a sample app. Your prefab is not changed.'}
          {run.phase === 'placed' &&
            (run.hadPopup
              ? 'Placed as the pop-up saved it. Your prefab is not changed.'
              : 'Placed as it is: this prefab has no pop-up.')}
        </span>
        <button type="button" className="button small" onClick={() => startTestDrop(session)}>
          <RotateCw /> Drop again
        </button>
      </div>
      {run.phase === 'popup' && <PopupFrame request={run.request} />}
      {run.phase === 'placed' && (
        <SessionContext.Provider value={run.result}>
          <ResultBlueprint />
        </SessionContext.Provider>
      )}
      {run.phase === 'closed' && (
        <EmptyState icon={CircleSlash} title="Nothing was placed">
          The pop-up was closed without saving.
        </EmptyState>
      )}
      {run.phase === 'stopped' && (
        <EmptyState icon={OctagonX} title="The pop-up was stopped">
          {run.reason}
        </EmptyState>
      )}
    </>
  );
}
