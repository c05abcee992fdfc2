import { Copy, Download } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { isPending } from '../../../document/code-edit';
import type { DocReader } from '../../../document/doc';
import type { LiveProblem } from '../../../document/live-checks';
import type { Id } from '../../../document/records';
import { prefabsOf } from '../../../document/tree';
import { blocksExport } from '../../../prefab/checks/problem';
import { countOf } from '../../../prefab/common/names';
import { quote } from '../../../prefab/common/quoting';
import { prefabName } from '../../../prefab/fields';
import { prefabsClonedBy } from '../../../prefab/references';
import { describeError } from '../../../ui/ErrorBoundary';
import { Notice } from '../../../ui/Notice';
import { showMessage, showToast } from '../../state/feedback';
import { SessionContext, useSession, useView } from '../../state/hooks';
import { useLayout } from '../../state/layout-store';
import { placedDropIn } from '../../state/mode';
import { useMode } from '../../state/mode-store';
import { usePreferences } from '../../state/preferences';
import { problemsOfSet } from '../../state/set-problems';
import { Segmented } from '../../widgets/choices';
import { Field } from '../../widgets/form';
import { Modal } from '../../widgets/Modal';
import { goToField } from '../problems/problem-actions';
import { ProblemList } from '../problems/ProblemList';
import { resultWithoutPage } from '../test-drop/outcome';
import { download, type ExportChoice, fileNameFor, resolvedText } from './export-files';
import { PrefabChecklist } from './PrefabChecklist';

type Scope = 'result' | 'prefab' | 'several' | 'set';

const SCOPES = [
  { value: 'result', label: 'Test drop' },
  { value: 'prefab', label: 'This prefab' },
  { value: 'several', label: 'Several' },
  { value: 'set', label: 'Whole set' },
] as const;

const FORMATS = [
  { value: 'resolved', label: 'Resolved JSON' },
  { value: 'bundle', label: 'Bundle' },
  { value: 'sdk', label: 'SDK source' },
  { value: 'classic', label: 'Classic source' },
] as const;

const ABOUT = {
  resolved: 'One drop: every reference is replaced by a fresh id.',
  bundle: 'A zip of the files that the Page Builder loads, with the set’s components.',
  sdk: 'TypeScript with the SDK’s helpers.',
  classic: 'One JavaScript file for each prefab.',
};

/** The prefabs that the chosen ones' pop-ups clone, and that are not chosen themselves. */
function missingClones(doc: DocReader, chosen: readonly Id[]): Id[] {
  const cloned = chosen.flatMap((id) => prefabsClonedBy(doc.prefab(id).fields));
  return prefabsOf(doc)
    .filter(({ id, fields }) => !chosen.includes(id) && cloned.includes(prefabName(fields)))
    .map(({ id }) => id);
}

export function ExportDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const session = useSession();
  const { read } = session.doc;
  const prefabId = useView((view) => view.prefabId);
  const current = prefabId === undefined ? [] : [prefabId];
  const placed = useMode(placedDropIn);
  const result = useMemo(() => placed && resultWithoutPage(placed), [placed]);
  const [scope, setScope] = useState<Scope>(result ? 'result' : 'prefab');
  const [chosenFormat, setFormat] = useState<ExportChoice['format']>('resolved');
  const [isWriting, setWriting] = useState(false);
  const [several, setSeveral] = useState(current);

  const source = scope === 'result' && result ? result : session;
  const all = source.doc.read.set().children;
  const prefabIds = {
    result: all,
    set: all,
    prefab: current,
    several: all.filter((id) => several.includes(id)),
  }[scope];
  // A result has been through its pop-up, so it can be exported only as resolved JSON.
  const format = source.isResult ? 'resolved' : chosenFormat;
  const choice: ExportChoice = {
    session: source,
    prefabIds,
    format,
    isSingle: scope === 'result' || scope === 'prefab',
    isWholeSet: scope === 'set',
  };
  const sourceNote =
    scope === 'set' ? ' A complete folder that builds.' : ' Unzip it in the folder of a set.';
  const problems =
    scope === 'set'
      ? problemsOfSet(session)
      : prefabIds.flatMap((id) => source.checks.problemsOf(id));
  const errors = problems.filter(blocksExport);
  const isBlocked = errors.length > 0 || prefabIds.length === 0;
  const missing = format !== 'resolved' ? missingClones(read, prefabIds) : [];

  const omitsCodeEdits =
    format !== 'bundle' &&
    (format === 'resolved' || scope !== 'set') &&
    read.set().code?.some(isPending);
  const goTo = (problem: LiveProblem): void => {
    onClose();
    if (!source.isResult) goToField(source, problem);
    else useLayout.setState({ isDockOpen: true, dockTab: 'problems' });
  };
  const finish = (message: string): void => {
    onClose();
    showToast(message);
    usePreferences.setState({ hasSeenGuide: true });
  };
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(resolvedText(choice));
      finish('Copied the resolved JSON.');
    } catch {
      showToast('The browser would not give access to the clipboard. Download the file instead.');
    }
  };
  const save = async (): Promise<void> => {
    setWriting(true);
    try {
      await download(choice);
      finish(`Downloaded ${fileNameFor(choice)}.`);
    } catch (error) {
      setWriting(false);
      showMessage('That could not be exported', describeError(error));
    }
  };
  const footer = (
    <>
      <span className="grow truncate faint">
        {prefabIds.length === 0
          ? 'Choose a prefab'
          : `${fileNameFor(choice)} · ${countOf(prefabIds.length, 'prefab')}`}
      </span>
      {format === 'resolved' && (
        <button type="button" className="button" disabled={isBlocked} onClick={() => void copy()}>
          <Copy /> Copy
        </button>
      )}
      <button
        type="button"
        className="button primary"
        autoFocus
        disabled={isBlocked || isWriting}
        onClick={() => void save()}
      >
        <Download /> {isWriting ? 'Writing…' : 'Download'}
      </button>
    </>
  );
  return (
    <Modal title="Export" size="medium" onClose={onClose} footer={footer}>
      <Field label="What">
        <Segmented<Scope>
          label="What"
          choices={result ? SCOPES : SCOPES.slice(1)}
          value={scope}
          onChange={setScope}
        />
      </Field>
      {scope === 'several' && <PrefabChecklist chosen={several} onChange={setSeveral} />}
      <Field
        label="Format"
        note={ABOUT[format] + (format === 'sdk' || format === 'classic' ? sourceNote : '')}
      >
        <fieldset disabled={source.isResult}>
          <Segmented label="Format" choices={FORMATS} value={format} onChange={setFormat} />
        </fieldset>
      </Field>
      {missing.length > 0 && (
        <Notice tone="warning">
          A pop-up clones{' '}
          {missing.map((id) => quote(prefabName(read.prefab(id).fields))).join(', ')}, which this
          export lacks.{' '}
          <button
            type="button"
            className="link"
            onClick={() => {
              setSeveral([...prefabIds, ...missing]);
              setScope('several');
            }}
          >
            Include {missing.length === 1 ? 'it' : 'them'}
          </button>
        </Notice>
      )}
      {omitsCodeEdits && (
        <Notice>
          Your edits to the code of components are not in this export. A bundle has them, and so has
          the whole set as source.
        </Notice>
      )}
      {errors.length > 0 && (
        <Notice tone="error">
          {countOf(errors.length, 'error')} {errors.length === 1 ? 'blocks' : 'block'} this export,
          because{' '}
          {source.isResult
            ? 'the platform could not place it'
            : 'the vendor’s build would refuse it'}
          . Click one to go there.
        </Notice>
      )}
      {errors.length === 0 && problems.length > 0 && (
        <Notice>{countOf(problems.length, 'warning')}. You can still export.</Notice>
      )}
      {problems.length > 0 && (
        <SessionContext.Provider value={source}>
          <ProblemList
            problems={errors.length > 0 ? errors : problems}

            namesPrefab={!choice.isSingle}
            onPick={goTo}
          />
        </SessionContext.Provider>
      )}
    </Modal>
  );
}
