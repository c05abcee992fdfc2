import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { SourceFormat } from '../../../set/write/source-paths';
import { useView } from '../../state/hooks';
import { useLayout } from '../../state/layout-store';
import { placedDropIn, testDropIn } from '../../state/mode';
import { openPopupWorkbench, useMode } from '../../state/mode-store';
import { Segmented, TabbedPanel } from '../../widgets/choices';
import { IconButton } from '../../widgets/IconButton';
import { Splitter } from '../../widgets/Splitter';
import { ProblemsLabel } from '../problems/ProblemsLabel';
import { ProblemsPanel } from '../problems/ProblemsPanel';
import { ChangeList } from '../test-drop/ChangeList';
import { PopupLog } from '../test-drop/PopupLog';
import { ReferencesView } from '../wiring/ReferencesView';
import { JsonView } from './JsonView';
import { SourceView } from './SourceView';

const JSON_SCOPES = [
  { value: false, label: 'Prefab' },
  { value: true, label: 'Selection' },
];
const JSON_FORMS = [
  { value: false, label: 'With refs' },
  { value: true, label: 'Resolved' },
];

const SOURCE_FORMATS = [
  { value: 'sdk', label: 'SDK' },
  { value: 'classic', label: 'Classic' },
] as const;

export function Dock(): ReactElement {
  const { dockTab, isDockOpen } = useLayout();
  const prefabId = useView((view) => view.prefabId);
  const nodeId = useView((view) => view.nodeId);
  const [isSelection, setSelection] = useState(false);
  const [isResolved, setResolved] = useState(false);
  const [format, setFormat] = useState<SourceFormat>('sdk');

  const placed = useMode(placedDropIn);
  const log = useMode(testDropIn)?.log ?? [];
  const changes = placed?.changes;
  const flagged = log.filter(({ kind }) => kind === 'warning' || kind === 'error').length;
  const popupTabs = changes
    ? ([
        {
          value: 'changes',
          label: (
            <>
              Changes <span className="faint">{changes.length}</span>
            </>
          ),
        },
        {
          value: 'log',
          label: <>Log {flagged > 0 && <span className="faint">{flagged} flagged</span>}</>,
        },
      ] as const)
    : [];
  const extra = (
    <div className="row">
      {isDockOpen && dockTab === 'json' && (
        <>
          <Segmented
            label="JSON of"
            choices={JSON_SCOPES}
            value={isSelection}
            onChange={setSelection}
          />
          <Segmented label="Form" choices={JSON_FORMS} value={isResolved} onChange={setResolved} />
        </>
      )}
      {isDockOpen && dockTab === 'source' && (
        <Segmented<SourceFormat>
          label="Source format"
          choices={SOURCE_FORMATS}
          value={format}
          onChange={setFormat}
        />
      )}
      <IconButton
        icon={isDockOpen ? ChevronDown : ChevronUp}
        label={isDockOpen ? 'Fold' : 'Unfold'}
        onClick={() => useLayout.setState({ isDockOpen: !isDockOpen })}
      />
    </div>
  );
  const jsonId = isSelection ? (nodeId ?? prefabId) : prefabId;
  return (
    <section className="dock" aria-label="Problems and JSON" data-open={isDockOpen} data-panel>
      <TabbedPanel
        label="Problems and JSON"
        choices={[
          { value: 'problems', label: <ProblemsLabel /> },
          ...popupTabs,
          { value: 'references', label: 'References' },
          { value: 'json', label: 'JSON' },
          { value: 'source', label: 'Source' },
        ]}
        value={isDockOpen ? dockTab : undefined}
        onChange={(tab) =>
          useLayout.setState({ dockTab: tab, isDockOpen: !isDockOpen || tab !== dockTab })
        }
        extra={extra}
      >
        {dockTab === 'problems' && <ProblemsPanel />}
        {dockTab === 'changes' && placed && <ChangeList placed={placed} />}
        {dockTab === 'references' && prefabId !== undefined && (
          <ReferencesView prefabId={prefabId} />
        )}
        {dockTab === 'log' && <PopupLog log={log} onPickLine={openPopupWorkbench} />}
        {dockTab === 'json' && jsonId !== undefined && (
          <JsonView id={jsonId} isResolved={isResolved} />
        )}
        {dockTab === 'source' && prefabId !== undefined && (
          <SourceView prefabId={prefabId} format={format} />
        )}
      </TabbedPanel>
      {isDockOpen && <Splitter sizes="dockHeight" />}
    </section>
  );
}
