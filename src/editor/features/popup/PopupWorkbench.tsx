import { Code, LayoutList } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { editAsCode } from '../../../document/popup/edits';
import type { PrefabRecord } from '../../../document/records';
import { prefabName } from '../../../prefab/fields';
import { choose } from '../../state/feedback';
import { useSession } from '../../state/hooks';
import { changeMode } from '../../state/mode-store';
import { Segmented } from '../../widgets/choices';
import { Workbench } from '../../widgets/Workbench';
import { CodeEditor } from './CodeEditor';
import { Designer } from './Designer';
import { LivePopup } from './LivePopup';

const VIEWS = [
  {
    value: false,
    label: (
      <>
        <LayoutList /> Form
      </>
    ),
  },
  {
    value: true,
    label: (
      <>
        <Code /> Generated code
      </>
    ),
  },
];

interface PopupWorkbenchProps {
  readonly prefab: PrefabRecord;
  readonly line: number | undefined;
}

/** The pop-up's design or code, beside the dialog that it gives. */
export function PopupWorkbench({ prefab, line }: PopupWorkbenchProps): ReactElement {
  const session = useSession();
  const design = prefab.popupDesign;
  const [spot, setSpot] = useState(line === undefined ? undefined : { line });
  const [showsCode, setShowsCode] = useState(line !== undefined);
  const leaveDesign = async (): Promise<void> => {
    const agrees = await choose({
      title: 'Edit this pop-up as code?',
      text: 'This is a one-way step: code cannot be turned back into a form design, and no longer follows changes to the prefab. Undo brings the design back.',
      answers: [{ label: 'Edit as code', value: true, tone: 'primary' }],
    });
    if (agrees) session.edit('Edit the pop-up as code', (draft) => editAsCode(draft, prefab.id));
  };
  const tools = design && (
    <>
      <Segmented label="View" choices={VIEWS} value={showsCode} onChange={setShowsCode} />
      <button type="button" className="button small" onClick={() => void leaveDesign()}>
        Edit as code…
      </button>
    </>
  );
  return (
    <Workbench
      title={`Pop-up of ${prefabName(prefab.fields)}`}
      tools={tools}
      onClose={() => changeMode({ type: 'closePopupWorkbench' })}
    >
      {design && !showsCode ? (
        <Designer prefabId={prefab.id} design={design} />
      ) : (
        <CodeEditor prefab={prefab} spot={spot} />
      )}
      <LivePopup
        prefab={prefab}
        onPickLine={(picked) => {
          setShowsCode(true);
          setSpot({ line: picked });
        }}
      />
    </Workbench>
  );
}
