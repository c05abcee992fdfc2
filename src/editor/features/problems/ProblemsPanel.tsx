import { Bell, BellOff, CircleCheck, Ellipsis, Funnel, Wand2 } from 'lucide-react';
import { type ReactElement, useCallback, useState } from 'react';
import { prefabsOf } from '../../../document/tree';
import { TYPE_CHECK_ADVICE } from '../../../prefab/checks/file-problem';
import { prefabName } from '../../../prefab/fields';
import type { Choice } from '../../../ui/picker-props';
import { useLiveDoc, useSession, useView } from '../../state/hooks';
import { useLayout } from '../../state/layout-store';
import { isOfPrefab, type Problem, problemsInScope, problemsOfSet } from '../../state/set-problems';
import { IconButton } from '../../widgets/IconButton';
import { Menu, MenuHeading, MenuItem } from '../../widgets/Menu';
import { TextPicker } from '../../widgets/TextPicker';
import { useServer } from '../linked-folder/server-store';
import { useCauses } from '../source/use-causes';
import { firstOfEach, groupedByCause } from './cause-groups';
import { CodeButton } from './CodeButton';
import { FileFixButton } from './FileFixButton';
import { FixButton } from './FixButton';
import { fixProblems, goToField, mute } from './problem-actions';
import { ProblemCause } from './ProblemCause';
import { ProblemList } from './ProblemList';

/** Each value that the problems have, with how many have it. */
function tally(
  problems: readonly Problem[],
  valueOf: (problem: Problem) => string,
  labelOf: (value: string) => string = String,
): Choice<string>[] {
  const counts = new Map<string, number>();
  for (const problem of problems)
    counts.set(valueOf(problem), (counts.get(valueOf(problem)) ?? 0) + 1);
  return Array.from(counts, ([value, count]) => ({
    value,
    label: labelOf(value),
    hint: String(count),
  })).sort((a, b) => a.label.localeCompare(b.label));
}

const prefabIdOf = (problem: Problem): string => (isOfPrefab(problem) ? problem.prefabId : '');

export function ProblemsPanel(): ReactElement {
  const session = useSession();
  const doc = useLiveDoc();
  const currentId = useView(({ prefabId }) => prefabId);
  const chosenScope = useLayout(({ problemScope }) => problemScope);
  const hasOwnBuild = useServer(({ sync }) => sync?.folder.hasOwnBuild);
  const [severity, setSeverity] = useState('');
  const [rule, setRule] = useState('');

  const all =
    session !== session.root && currentId
      ? session.checks.problemsOf(currentId)
      : problemsOfSet(session);
  const names = new Map(prefabsOf(doc).map(({ id, fields }) => [id, prefabName(fields)]));
  const scope = chosenScope === 'set' || names.has(chosenScope) ? chosenScope : 'current';
  const inScope = problemsInScope(session, scope);
  const shown = inScope.filter(
    (problem) => ['', problem.severity].includes(severity) && ['', problem.rule].includes(rule),
  );
  const causeOf = useCauses(
    useCallback(() => problemsOfSet(session).filter(isOfPrefab), [session]),
  );
  const groupOf = groupedByCause(all, causeOf);
  const listed = firstOfEach(shown, groupOf);
  const fixable = (ofRule: string): Problem[] =>
    inScope.filter((problem) => problem.rule === ofRule && problem.fix);
  const fixAll = (ofRule: string): void => fixProblems(session, fixable(ofRule).filter(isOfPrefab));
  const { mutedRules } = doc.set();

  const scopes = [
    { value: 'current', label: 'This prefab' },
    { value: 'set', label: 'Whole set', hint: String(all.length) },
    ...tally(all.filter(isOfPrefab), prefabIdOf, (id) => names.get(id) ?? '').map((choice) => ({
      ...choice,
      group: 'With problems',
    })),
  ];
  if (!scopes.some(({ value }) => value === scope))
    scopes.push({ value: scope, label: names.get(scope) ?? '' });
  const actionsFor = (problem: Problem): ReactElement => (
    <>
      <FixButton problem={problem} alike={groupOf(problem)} />
      <CodeButton problem={problem} />
      {!isOfPrefab(problem) && problem.ofFile && <FileFixButton problem={problem.ofFile} />}
      <Menu
        trigger={
          <IconButton icon={Ellipsis} label={`More for ${problem.rule}`} tip={problem.rule} />
        }
      >
        <MenuHeading>{problem.rule}</MenuHeading>
        {problem.fix && (
          <MenuItem
            icon={Wand2}
            label={`Fix all ${fixable(problem.rule).length} of this rule`}
            hint={scope === 'set' ? 'in the set' : 'in this prefab'}
            onSelect={() => fixAll(problem.rule)}
          />
        )}
        <MenuItem
          icon={Funnel}
          label="Show only this rule"
          onSelect={() => setRule(problem.rule)}
        />
        {problem.severity === 'warning' && (
          <MenuItem
            icon={BellOff}
            label="Mute this rule in this set"
            onSelect={() => mute(session, problem.rule, true)}
          />
        )}
      </Menu>
    </>
  );
  return (
    <>
      {session === session.root && (
        <div className="problem-filters">
          <TextPicker
            label="Problems of"
            value={scope}
            choices={scopes}
            onChange={(problemScope) => useLayout.setState({ problemScope })}
          />
          <TextPicker
            label="Severity"
            value={severity}
            none="All severities"
            choices={tally(
              inScope,
              (problem) => problem.severity,
              (each) => (each === 'error' ? 'Errors' : 'Warnings'),
            )}
            onChange={setSeverity}
          />
          <TextPicker
            label="Rule"
            value={rule}
            none="All rules"
            choices={tally(inScope, (problem) => problem.rule)}
            onChange={setRule}
          />
          <span className="grow" />
          {fixable(rule).length > 1 && (
            <button type="button" className="button small" onClick={() => fixAll(rule)}>
              <Wand2 /> Fix all {fixable(rule).length}
            </button>
          )}
          {mutedRules.length > 0 && (
            <Menu
              trigger={
                <button type="button" className="button quiet small">
                  <BellOff /> {mutedRules.length} muted
                </button>
              }
            >
              {mutedRules.map((muted) => (
                <MenuItem
                  key={muted}
                  icon={Bell}
                  label={`Unmute ${muted}`}
                  onSelect={() => mute(session, muted, false)}
                />
              ))}
            </Menu>
          )}
        </div>
      )}
      {shown.length > 0 ? (
        <ProblemList
          problems={listed}
          namesPrefab={scope === 'set'}
          onPick={(problem) => goToField(session, problem)}
          noteFor={(problem) => (
            <ProblemCause
              cause={isOfPrefab(problem) ? causeOf(problem) : undefined}
              count={groupOf(problem).length}
            />
          )}
          actionsFor={session !== session.root ? undefined : actionsFor}
        />
      ) : (
        <p className="all-clear">
          <CircleCheck className="severity-fine" />{' '}
          {inScope.length > 0 ? 'No problems match these filters.' : 'No problems found.'}
        </p>
      )}
      {hasOwnBuild && scope === 'set' && (
        <p className="problem-footnote faint">{TYPE_CHECK_ADVICE}</p>
      )}
    </>
  );
}
