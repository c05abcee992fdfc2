import {
  CircleCheck,
  CircleSlash,
  FlaskConical,
  Library,
  ListTree,
  OctagonX,
  RotateCw,
} from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { closeAllTemplates, closeTemplate, useTemplateEditing } from '../builder/template-editing';
import { Canvas } from '../canvas/Canvas';
import { NewPrefabMenu } from '../library/NewPrefabMenu';
import { useDisplayedSession } from '../session/displayed';
import { SessionContext, useCurrentPrefab, useSession } from '../session/hooks';
import { PopupFrame } from '../test-drop/PopupFrame';
import { startTestDrop, useTestDrop } from '../test-drop/test-drop';
import { EmptyState } from '../widgets/form';

function CurrentCanvas(): ReactElement {
  const prefab = useCurrentPrefab();
  if (prefab) return <Canvas prefab={prefab} />;
  return (
    <EmptyState icon={Library} title="This set has no prefabs yet">
      <NewPrefabMenu />
    </EmptyState>
  );
}

function ModeBar(): ReactElement | null {
  const session = useSession();
  const run = useTestDrop((state) => state.run);
  const template = useTemplateEditing(({ stack }) => stack.at(-1));
  if (run) {
    const placed =
      run.phase === 'placed' &&
      (run.hadPopup ? 'Placed as the pop-up saved it.' : 'Placed as it is, as it has no pop-up.');
    return (
      <div className="stage-bar mode">
        {placed ? <CircleCheck /> : <FlaskConical />}
        <span className="grow truncate" role="status">
          {placed ? `${placed} Try it as a builder:` : 'Simulated against a sample app:'} your
          prefab does not change.
        </span>
        <button type="button" className="button small" onClick={() => startTestDrop(session)}>
          <RotateCw /> Drop again
        </button>
      </div>
    );
  }
  if (!template) return null;
  return (
    <div className="stage-bar mode">
      <ListTree />
      <span className="grow truncate">
        Editing a child template of {template.owner}. Changes are saved as you go.
      </span>
      <button type="button" className="button small" onClick={closeTemplate}>
        Done
      </button>
    </div>
  );
}

export function Stage(): ReactElement {
  const session = useSession();
  const displayed = useDisplayedSession();
  const run = useTestDrop((state) => state.run);
  useEffect(
    () =>
      session.view.subscribe((view, before) => {
        if (view.prefabId !== before.prefabId || view.nodeId !== before.nodeId) closeAllTemplates();
        if (view.prefabId !== before.prefabId && useTestDrop.getState().run) startTestDrop(session);
      }),
    [session],
  );
  return (
    <>
      <ModeBar />
      <div className="stage-area">
        {/* The canvas stays underneath, since starting its frame again would take a moment. */}
        <div className="stage" data-covered={run !== undefined && run.phase !== 'placed'}>
          <SessionContext.Provider value={displayed}>
            <CurrentCanvas />
          </SessionContext.Provider>
        </div>
        {run?.phase === 'popup' && <PopupFrame request={run.request} />}
        {run?.phase === 'closed' && (
          <EmptyState icon={CircleSlash} title="Nothing was placed">
            The pop-up was closed without saving.
          </EmptyState>
        )}
        {run?.phase === 'stopped' && (
          <EmptyState icon={OctagonX} title="The pop-up was stopped">
            {run.reason}
          </EmptyState>
        )}
      </div>
    </>
  );
}
