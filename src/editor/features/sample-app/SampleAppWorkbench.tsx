import {
  Database,
  File,
  KeyRound,
  type LucideIcon,
  MapPin,
  Plus,
  Puzzle,
  RotateCcw,
  ShieldCheck,
  Workflow,
} from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { setSampleApp } from '../../../document/edits/prefabs';
import { uniqueName } from '../../../prefab/common/names';
import { DEFAULT_APP } from '../../../sample-app/default-app';
import { newModel } from '../../../sample-app/edits';
import { findModel } from '../../../sample-app/sample-app';
import { showToast } from '../../state/feedback';
import { useSession } from '../../state/hooks';
import { useLayout } from '../../state/layout-store';
import { hasWorkbench, placedDropIn, type SampleAppView } from '../../state/mode';
import { changeMode, currentMode, useMode } from '../../state/mode-store';
import { Segmented } from '../../widgets/choices';
import { Workbench } from '../../widgets/Workbench';
import { sampleRecords } from '../play/records';
import { ActionsView } from './ActionsView';
import { useAppEditing } from './app-edits';
import { ClientsView } from './ClientsView';
import { PagesView, PartialsView } from './list-views';
import { ModelView } from './ModelView';
import { PlaceView } from './PlaceView';
import { ProfilesView } from './ProfilesView';
import { RecordsView } from './RecordsView';

const VIEWS = [
  { label: 'Place of the drop', icon: MapPin, View: PlaceView },
  { label: 'Pages', icon: File, View: PagesView },
  { label: 'Partials', icon: Puzzle, View: PartialsView },
  { label: 'Actions', icon: Workflow, View: ActionsView },
  { label: 'Authentication profiles', icon: KeyRound, View: ProfilesView },
  { label: 'Sign-on clients', icon: ShieldCheck, View: ClientsView },
];

const MODEL_VIEWS = [
  { value: 'properties', label: 'Properties' },
  { value: 'records', label: 'Records' },
] as const;

export function SampleAppWorkbench(): ReactElement {
  const session = useSession();
  const { app, change } = useAppEditing();
  const [shown, setShown] = useState(() => {
    const { samplePart } = useLayout.getState();
    return (
      VIEWS.find(({ label }) => label === samplePart)?.label ??
      (findModel(app, samplePart) ?? app.models[0])?.id
    );
  });
  const model = findModel(app, shown);
  const view = VIEWS.find(({ label }) => label === shown) ?? (model ? undefined : VIEWS[0]);
  const [first] = useState(app);
  const [firstPages] = useState(() => session.setDoc.set().testPages);
  const [firstRecords] = useState(() => sampleRecords().snapshot);
  const appView = useMode(({ sampleAppView }) => sampleAppView);
  const showView = (to: SampleAppView): void => changeMode({ type: 'showSampleApp', view: to });
  const close = (): void => {
    const hasNewRecords = sampleRecords().snapshot !== firstRecords;
    const hasNewPages = session.setDoc.set().testPages !== firstPages;
    const changed = app !== first ? 'app' : hasNewRecords || hasNewPages ? 'records' : 'nothing';
    changeMode({ type: 'closeSampleApp', changed });
    const mode = currentMode();
    if (
      changed === 'app' &&
      mode.stage.name === 'test' &&
      placedDropIn(mode) &&
      !hasWorkbench(mode)
    )
      showToast('This result was made with the sample app as it was.', {
        label: 'Drop again',
        run: () => changeMode({ type: 'dropAgain' }),
      });
  };
  const addModel = (): void => {
    const added = newModel(
      uniqueName(
        'New model',
        app.models.map(({ label }) => label),
        ' ',
      ),
    );
    change({ models: [...app.models, added] });
    setShown(added.id);
  };
  const reset = (): void => {
    session.edit('Reset the sample app', (draft) => setSampleApp(draft, undefined));
    showToast('The sample app is the default one again. Undo brings yours back.');
  };
  const link = (id: string, label: string, Icon: LucideIcon): ReactElement => (
    <button
      key={id}
      type="button"
      className="nav-link"
      aria-current={id === (view?.label ?? shown)}
      onClick={() => {
        setShown(id);
        if (!findModel(app, id)) showView('properties');
      }}
    >
      <Icon /> <span className="truncate">{label}</span>
    </button>
  );
  const tools = (
    <>
      <span className="truncate faint">
        What pickers and pop-ups choose from. It is saved with this set, and never exported.
      </span>
      <button type="button" className="button small" disabled={app === DEFAULT_APP} onClick={reset}>
        <RotateCcw /> Reset
      </button>
    </>
  );
  return (
    <Workbench title="Sample app" tools={tools} onClose={close}>
      <nav className="workbench-nav" aria-label="Parts of the sample app">
        <div className="menu-heading">Models</div>
        {app.models.map(({ id, label }) => link(id, label, Database))}
        <button type="button" className="nav-link faint" onClick={addModel}>
          <Plus /> Add a model
        </button>
        <div className="menu-heading">Application</div>
        {VIEWS.map(({ label, icon }) => link(label, label, icon))}
      </nav>
      <div className="workbench-form wide">
        {view && (
          <>
            <h3>{view.label}</h3>
            <view.View />
          </>
        )}
        {model && (
          <>
            <div className="row">
              <h3 className="grow truncate">{model.label}</h3>
              <Segmented label="View" choices={MODEL_VIEWS} value={appView} onChange={showView} />
            </div>
            {appView === 'records' ? (
              <RecordsView key={model.id} model={model} />
            ) : (
              <ModelView key={model.id} model={model} />
            )}
          </>
        )}
      </div>
    </Workbench>
  );
}
