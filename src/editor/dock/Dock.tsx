import { ChevronDown, ChevronUp, CircleCheck } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { isError } from '../../prefab/checks/problem';
import { useLiveDoc, useProblems, useSession, useView } from '../session/hooks';
import { useLayout } from '../shell/layout-store';
import { Segmented, TabbedPanel } from '../widgets/choices';
import { IconButton } from '../widgets/IconButton';
import { countProblems, SeverityIcon } from '../widgets/ProblemBadge';
import { JsonView } from './JsonView';
import { goToProblem, ProblemList } from './ProblemList';

const PROBLEM_SCOPES = [
  { value: false, label: 'This prefab' },
  { value: true, label: 'Whole set' },
];
const JSON_SCOPES = [
  { value: false, label: 'Prefab' },
  { value: true, label: 'Selection' },
];
const JSON_FORMS = [
  { value: false, label: 'With refs' },
  { value: true, label: 'Resolved' },
];

function Problems({
  prefabIds,
  namesPrefab,
}: {
  readonly prefabIds: readonly string[] | undefined;
  readonly namesPrefab: boolean;
}): ReactElement {
  const session = useSession();
  const doc = useLiveDoc();
  const problems = (prefabIds ?? doc.set().children)
    .flatMap((id) => session.checks.problemsOf(id))
    .sort((a, b) => a.severity.localeCompare(b.severity));
  const fileProblems = prefabIds ? [] : doc.set().fileProblems;
  if (problems.length + fileProblems.length === 0) {
    return (
      <p className="all-clear">
        <CircleCheck className="severity-fine" /> No problems found.
      </p>
    );
  }
  return (
    <ProblemList
      problems={problems}
      fileProblems={fileProblems}
      namesPrefab={namesPrefab}
      onPick={(problem) => goToProblem(session, problem)}
    />
  );
}

export function Dock(): ReactElement {
  const session = useSession();
  const { dockTab, isDockOpen, showsWholeSet: isWholeSet } = useLayout();
  const prefabId = useView((view) => view.prefabId);
  const nodeId = useView((view) => view.nodeId);
  const problems = useProblems(prefabId);
  const [isSelection, setSelection] = useState(false);
  const [isResolved, setResolved] = useState(false);

  const problemsLabel = (
    <>
      {problems.length === 0 ? (
        <CircleCheck className="severity-fine" />
      ) : (
        <SeverityIcon severity={problems.some(isError) ? 'error' : 'warning'} />
      )}
      Problems
      <span className="faint">{countProblems(problems) || 'none'}</span>
    </>
  );
  const extra = (
    <div className="row">
      {isDockOpen && dockTab === 'problems' && !session.isResult && (
        <Segmented
          label="Problems of"
          choices={PROBLEM_SCOPES}
          value={isWholeSet}
          onChange={(showsWholeSet) => useLayout.setState({ showsWholeSet })}
        />
      )}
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
      <IconButton
        icon={isDockOpen ? ChevronDown : ChevronUp}
        label={isDockOpen ? 'Fold' : 'Unfold'}
        onClick={() => useLayout.setState({ isDockOpen: !isDockOpen })}
      />
    </div>
  );
  const jsonId = isSelection ? (nodeId ?? prefabId) : prefabId;
  return (
    <section className="dock" aria-label="Problems and JSON" data-open={isDockOpen}>
      <TabbedPanel
        label="Problems and JSON"
        choices={[
          { value: 'problems', label: problemsLabel },
          { value: 'json', label: 'JSON' },
        ]}
        value={isDockOpen ? dockTab : undefined}
        onChange={(tab) =>
          useLayout.setState({ dockTab: tab, isDockOpen: !isDockOpen || tab !== dockTab })
        }
        extra={extra}
      >
        {dockTab === 'problems' && (
          <Problems
            prefabIds={isWholeSet || prefabId === undefined ? undefined : [prefabId]}
            namesPrefab={isWholeSet}
          />
        )}
        {dockTab === 'json' && jsonId !== undefined && (
          <JsonView id={jsonId} isResolved={isResolved} />
        )}
      </TabbedPanel>
    </section>
  );
}
