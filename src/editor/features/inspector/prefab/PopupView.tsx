import { AppWindow, Code, FlaskConical, LayoutList, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Edit } from '../../../../document/doc';
import { setPopup } from '../../../../document/edits/prefabs';
import { fieldsOf } from '../../../../document/popup-design';
import { designPopup, editAsCode, FIELD_NAMES } from '../../../../document/popup/edits';
import { generatePopup } from '../../../../document/popup/generate';
import type { PrefabRecord } from '../../../../document/records';
import { viewPrefab } from '../../../../prefab/views';
import { useSession } from '../../../state/hooks';
import { changeMode, openPopupWorkbench } from '../../../state/mode-store';
import { EmptyState } from '../../../widgets/form';
import { IconButton } from '../../../widgets/IconButton';

export function PopupView({ prefab }: { readonly prefab: PrefabRecord }): ReactElement {
  const session = useSession();
  const { id, popupDesign: design } = prefab;
  const code = prefab.popupSource ?? viewPrefab(prefab.fields).beforeCreate;
  const start = (edit: Edit<void>): void => {
    session.edit('Add a pop-up', edit);
    openPopupWorkbench();
  };
  // Start from the code of a default design, which has a field for each Partial.
  const write: Edit<void> = (draft) => {
    designPopup(draft, id);
    const first = draft.prefab(id).popupDesign;
    editAsCode(draft, id);
    if (first) setPopup(draft, id, generatePopup(draft, id, first));
  };
  if (code === '') {
    return (
      <EmptyState icon={AppWindow} title="No pop-up">
        A pop-up asks the builder for settings before the prefab is placed. It is also how a Partial
        gets filled.
        <div className="row">
          <button
            type="button"
            className="button"
            onClick={() => start((draft) => designPopup(draft, id))}
          >
            <LayoutList /> Design one
          </button>
          <button type="button" className="button" onClick={() => start(write)}>
            <Code /> Write one
          </button>
        </div>
      </EmptyState>
    );
  }
  return (
    <div className="fields padded">
      <div className="row">
        <button type="button" className="button" onClick={() => openPopupWorkbench()}>
          {design ? <LayoutList /> : <Code />} {design ? 'Edit design' : 'Edit code'}
        </button>
        <button type="button" className="button" onClick={() => changeMode({ type: 'dropAgain' })}>
          <FlaskConical /> Run it
        </button>
        <span className="grow" />
        <IconButton
          icon={Trash2}
          label="Remove the pop-up"
          onClick={() => session.edit('Remove the pop-up', (draft) => setPopup(draft, id, ''))}
        />
      </div>
      {design ? (
        fieldsOf(design).map((field) => (
          <div key={field.id} className="summary-row">
            <strong className="grow truncate">{field.label}</strong>
            <span className="faint">{FIELD_NAMES[field.kind]}</span>
          </div>
        ))
      ) : (
        <pre className="code code-preview" tabIndex={0}>
          {code}
        </pre>
      )}
    </div>
  );
}
