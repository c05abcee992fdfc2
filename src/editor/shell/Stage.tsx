import { Library, ListTree, Play, RotateCw, Table } from 'lucide-react';
import type { ReactElement } from 'react';
import { descendantsOf } from '../../document/tree';
import { optionsOf } from '../../prefab/fields';
import { isModelOption, modelIdIn } from '../../prefab/option-types';
import { Canvas } from '../features/canvas/Canvas';
import { NewPrefabMenu } from '../features/library/NewPrefabMenu';
import { PlayStage } from '../features/play/PlayStage';
import { StandInNotice } from '../features/play/StandInNotice';
import { DropBar } from '../features/test-drop/DropBar';
import { NothingPlaced } from '../features/test-drop/NothingPlaced';
import { Preparing } from '../features/test-drop/Preparing';
import { RunningPopup } from '../features/test-drop/RunningPopup';
import { PageBar } from '../features/test-pages/PageBar';
import { PageNotices } from '../features/test-pages/PageNotices';
import { SessionContext, useCurrentPrefab, useDocValue } from '../state/hooks';
import { useLayout } from '../state/layout-store';
import {
  pendingDropIn,
  testPageIn,
  pageIn,
  type PlayRun,
  runIn,
  templateIn,
  testDropIn,
} from '../state/mode';
import { changeMode, useDisplayedSession, useMode } from '../state/mode-store';
import { EmptyState } from '../widgets/form';

/** The sample app opens on the first model that the prefab uses. */
function showRecordsOf({ session, prefabId }: PlayRun): void {
  const options = descendantsOf(session.doc.read, prefabId).flatMap(({ fields }) =>
    optionsOf(fields),
  );
  const samplePart = options
    .filter(isModelOption)
    .map(({ value }) => modelIdIn(value))
    .find(Boolean);
  useLayout.setState({ samplePart });
  changeMode({ type: 'showSampleApp', view: 'records' });
}

function CurrentCanvas(): ReactElement {
  const prefab = useCurrentPrefab();
  const hasComponents = useDocValue(({ assets }) => assets.components?.length !== 0);
  if (prefab) return <Canvas prefab={prefab} />;
  return (
    <EmptyState icon={Library} title="This set has no prefabs yet">
      {hasComponents ? (
        <NewPrefabMenu />
      ) : (
        <button
          type="button"
          className="button primary"
          onClick={() => useLayout.setState({ dialog: 'newComponent' })}
        >
          New component…
        </button>
      )}
    </EmptyState>
  );
}

function ModeBar(): ReactElement | null {
  const testing = useMode(testDropIn);
  const building = useMode(testPageIn);
  const template = useMode(templateIn);
  const playing = useMode(runIn);
  const hasPopup = Boolean(useCurrentPrefab()?.fields.beforeCreate);
  if (playing) {
    const subject = building
      ? 'the test page'
      : playing.session.isResult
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
  if (testing) return <DropBar testing={testing} />;
  if (building) return <PageBar building={building} />;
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
  const testing = useMode(testDropIn);
  const drop = testing?.drop;
  const page = useMode(pageIn);
  const asking = useMode(pendingDropIn);
  const playing = useMode(runIn);
  return (
    <>
      <ModeBar />
      {playing && <StandInNotice run={playing} />}
      {page && <PageNotices page={page} />}
      <div className="stage-area">
        {/* The canvas stays underneath, since starting its frame again would take a moment. */}
        <div
          className="stage"
          data-covered={
            playing !== undefined ||
            asking !== undefined ||
            (drop !== undefined && drop.phase !== 'placed')
          }
        >
          <SessionContext.Provider value={displayed}>
            <CurrentCanvas />
          </SessionContext.Provider>
        </div>
        {playing && <PlayStage key={playing.startedAt} run={playing} />}
        {testing?.drop.phase === 'preparing' && <Preparing testing={testing} />}
        {asking && <RunningPopup pending={asking} isUnderTest={drop?.phase === 'popup'} />}
        {(drop?.phase === 'closed' || drop?.phase === 'stopped') && (
          <NothingPlaced outcome={drop} />
        )}
      </div>
    </>
  );
}
