import {
  CircleCheck,
  CopyPlus,
  FlaskConical,
  Library,
  ListTree,
  Play,
  RotateCw,
  Table,
} from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { descendantsOf } from '../../document/tree';
import { asText } from '../../prefab/common/json';
import { optionsOf } from '../../prefab/fields';
import { isModelOption } from '../../prefab/option-types';
import { Canvas } from '../features/canvas/Canvas';
import { NewPrefabMenu } from '../features/library/NewPrefabMenu';
import { useDisplayedSession } from '../state/displayed';
import { SessionContext, useCurrentPrefab, useSession } from '../state/hooks';
import { useLayout } from '../state/layout-store';
import { type PlayRun, startPlay, usePlay } from '../state/play-store';
import { closeAllTemplates, closeTemplate, useTemplateEditing } from '../state/template-editing';
import { leaveTestDrop, startTestDrop, useTestDrop } from '../state/test-drop';
import { EmptyState } from '../widgets/form';
import { onDemand } from '../widgets/on-demand';

const RunningPopup = onDemand(
  async () => (await import('../features/test-drop/RunningPopup')).RunningPopup,
);
const Ended = onDemand(async () => (await import('../features/test-drop/Ended')).Ended);

const PlayStage = onDemand(async () => (await import('../features/play/PlayStage')).default, {
  isHeavy: true,
});

function firstModelIn({ session, prefabId }: PlayRun): string | undefined {
  const options = descendantsOf(session.doc.read, prefabId).flatMap(({ fields }) =>
    optionsOf(fields),
  );
  return options
    .filter(isModelOption)
    .map(({ value }) => asText(value))
    .find(Boolean);
}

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
  const playing = usePlay((play) => play.run);
  const hasPopup = Boolean(useCurrentPrefab()?.fields.beforeCreate);
  if (playing) {
    const subject = playing.session.isResult
      ? 'the test drop’s result'
      : hasPopup
        ? 'without its pop-up. Test drop first to play its result'
        : 'against the sample records';
    return (
      <div className="stage-bar mode">
        <Play />
        <span className="grow truncate" role="status">
          Playing {subject}.
        </span>
        <button
          type="button"
          className="button small"
          onClick={() =>
            useLayout.setState({
              isEditingApp: true,
              appView: 'records',
              appModelId: firstModelIn(playing),
            })
          }
        >
          <Table /> Records
        </button>
        <button type="button" className="button small" onClick={() => startPlay(playing.session)}>
          <RotateCw /> Restart
        </button>
      </div>
    );
  }
  if (run) {
    const placed =
      run.phase === 'placed' &&
      (run.changes ? 'Placed as the pop-up saved it.' : 'Placed as it is: it has no pop-up.');
    return (
      <div className="stage-bar mode">
        {placed ? <CircleCheck /> : <FlaskConical />}
        <span className="grow truncate" role="status">
          {placed || 'Simulated against the sample app.'} Your prefab does not change.
        </span>
        {run.phase === 'placed' && (
          <button
            type="button"
            className="button small"
            onClick={() =>
              void import('../features/test-drop/keep-result').then(({ keepResult }) =>
                keepResult(run.result),
              )
            }
          >
            <CopyPlus /> Keep as prefab
          </button>
        )}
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
  const playing = usePlay((play) => play.run);
  useEffect(
    () =>
      session.view.subscribe((view, before) => {
        if (view.prefabId !== before.prefabId || view.nodeId !== before.nodeId) closeAllTemplates();
        if (view.prefabId === before.prefabId) return;
        const wasPlaying = usePlay.getState().run !== undefined;
        if (wasPlaying) leaveTestDrop();
        if (wasPlaying) startPlay(session);
        else if (useTestDrop.getState().run) startTestDrop(session);
      }),
    [session],
  );
  return (
    <>
      <ModeBar />
      <div className="stage-area">
        {/* The canvas stays underneath, since starting its frame again would take a moment. */}
        <div
          className="stage"
          data-covered={playing !== undefined || (run !== undefined && run.phase !== 'placed')}
        >
          <SessionContext.Provider value={displayed}>
            <CurrentCanvas />
          </SessionContext.Provider>
        </div>
        {playing && <PlayStage key={playing.startedAt} run={playing} />}
        {run?.phase === 'popup' && <RunningPopup request={run.request} library={run.library} />}
        {(run?.phase === 'closed' || run?.phase === 'stopped') && <Ended outcome={run} />}
      </div>
    </>
  );
}
