import {
  Database,
  File,
  KeyRound,
  type LucideIcon,
  MapPin,
  Plus,
  Puzzle,
  RotateCcw,
} from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { setSampleApp } from '../../document/edits/prefabs';
import { uniqueName } from '../../prefab/names';
import { DEFAULT_APP } from '../../sample-app/default-app';
import { newModel } from '../../sample-app/edits';
import { findModel } from '../../sample-app/sample-app';
import { useSession } from '../session/hooks';
import { Bench } from '../shell/Bench';
import { showToast } from '../shell/feedback';
import { useAppEditing } from './app-edits';
import { PagesView, PartialsView, ProfilesView } from './list-views';
import { ModelView } from './ModelView';
import { PlaceView } from './PlaceView';

const VIEWS = [
  { label: 'Place of the drop', icon: MapPin, View: PlaceView },
  { label: 'Pages', icon: File, View: PagesView },
  { label: 'Partials', icon: Puzzle, View: PartialsView },
  { label: 'Authentication profiles', icon: KeyRound, View: ProfilesView },
];

export default function SampleAppBench({
  onClose,
}: {
  readonly onClose: () => void;
}): ReactElement {
  const session = useSession();
  const { app, change } = useAppEditing();
  const [shown, setShown] = useState(app.models[0]?.id);
  const model = findModel(app, shown);
  const view = VIEWS.find(({ label }) => label === shown) ?? (model ? undefined : VIEWS[0]);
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
      onClick={() => setShown(id)}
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
    <Bench title="Sample app" tools={tools} onClose={onClose}>
      <nav className="bench-nav" aria-label="Parts of the sample app">
        <div className="menu-heading">Models</div>
        {app.models.map(({ id, label }) => link(id, label, Database))}
        <button type="button" className="nav-link faint" onClick={addModel}>
          <Plus /> Add a model
        </button>
        <div className="menu-heading">Application</div>
        {VIEWS.map(({ label, icon }) => link(label, label, icon))}
      </nav>
      <div className="bench-form wide">
        {view && (
          <>
            <h3>{view.label}</h3>
            <view.View />
          </>
        )}
        {model && <ModelView key={model.id} model={model} />}
      </div>
    </Bench>
  );
}
