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
import type { ReactElement } from 'react';
import { descendantsOf } from '../../document/tree';
import { asText } from '../../prefab/common/json';
import { optionsOf } from '../../prefab/fields';
import { isModelOption } from '../../prefab/option-types';
import { Canvas } from '../features/canvas/Canvas';
import { NewPrefabMenu } from '../features/library/NewPrefabMenu';
import { SessionContext, useCurrentPrefab } from '../state/hooks';
import { useLayout } from '../state/layout-store';
import { type PlayRun, runIn, templateIn, testingIn } from '../state/mode';
import { changeMode, useDisplayedSession, useMode } from '../state/mode-store';
import { EmptyState } from '../widgets/form';
import { onDemand } from '../widgets/on-demand';

const RunningPopup = onDemand(
  async () => (await import('../features/test-drop/RunningPopup')).RunningPopup,
);
const Ended = onDemand(async () => (await import('../features/test-drop/Ended')).Ended);

const PlayStage = onDemand(async () => (await import('../features/play/PlayStage')).default, {
  isHeavy: true,
});

/** The sample app opens on the first model that the prefab uses. */
function showRecordsOf({ session, prefabId }: PlayRun): void {
  const options = descendantsOf(session.doc.read, prefabId).flatMap(({ fields }) =>
    optionsOf(fields),
  );
  const sampleModelId = options
    .filter(isModelOption)
    .map(({ value }) => asText(value))
    .find(Boolean);
  useLayout.setState({ sampleModelId });
  changeMode({ type: 'showSampleApp', view: 'records' });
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
  const drop = useMode((mode) => testingIn(mode)?.drop);
  const template = useMode(templateIn);
  const playing = useMode(runIn);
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
        <button type="button" className="button small" onClick={() => showRecordsOf(playing)}>
          <Table /> Records
        </button>
        <button
          type="button"
          className="button small"
          onClick={() => changeMode({ type: 'playAgain' })}
        >
          <RotateCw /> Restart
        </button>
      </div>
    );
  }
  if (drop) {
    const placed =
      drop.phase === 'placed' &&
      (drop.changes ? 'Placed as the pop-up saved it.' : 'Placed as it is: it has no pop-up.');
    return (
      <div className="stage-bar mode">
        {placed ? <CircleCheck /> : <FlaskConical />}
        <span className="grow truncate" role="status">
          {placed || 'Simulated against the sample app.'} Your prefab does not change.
        </span>
        {drop.phase === 'placed' && (
          <button
            type="button"
            className="button small"
            onClick={() =>
              void import('../features/test-drop/keep-result').then(({ keepResult }) =>
                keepResult(drop.result),
              )
            }
          >
            <CopyPlus /> Keep as prefab
          </button>
        )}
        <button
          type="button"
          className="button small"
          onClick={() => changeMode({ type: 'dropAgain' })}
        >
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
      <button
        type="button"
        className="button small"
        onClick={() => changeMode({ type: 'closeTemplate' })}
      >
        Done
      </button>
    </div>
  );
}

export function Stage(): ReactElement {
  const displayed = useDisplayedSession();
  const drop = useMode((mode) => testingIn(mode)?.drop);
  const playing = useMode(runIn);
  return (
    <>
      <ModeBar />
      <div className="stage-area">
        {/* The canvas stays underneath, since starting its frame again would take a moment. */}
        <div
          className="stage"
          data-covered={playing !== undefined || (drop !== undefined && drop.phase !== 'placed')}
        >
          <SessionContext.Provider value={displayed}>
            <CurrentCanvas />
          </SessionContext.Provider>
        </div>
        {playing && <PlayStage key={playing.startedAt} run={playing} />}
        {drop?.phase === 'popup' && <RunningPopup request={drop.request} library={drop.library} />}
        {(drop?.phase === 'closed' || drop?.phase === 'stopped') && <Ended outcome={drop} />}
      </div>
    </>
  );
}
