import { AppWindow, Eye, RotateCw } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { PrefabRecord } from '../../../document/records';
import type { Library, LogEntry } from '../../../frame/messages/popup-messages';
import { syntaxErrorIn } from '../../../js/syntax-error';
import { viewPrefab } from '../../../prefab/views';
import { describeError } from '../../../ui/ErrorBoundary';
import { isBeingRead } from '../../state/base-set';
import { popupCallFor } from '../../state/drop-results';
import { useDocValue, useSession } from '../../state/hooks';
import { changeMode } from '../../state/mode-store';
import type { DropOutcome } from '../../state/test-drop';
import { type Toolbox, toolboxOf } from '../../state/toolbox';
import { EmptyState } from '../../widgets/form';
import { ChangeList } from '../test-drop/ChangeList';
import { NothingPlaced } from '../test-drop/NothingPlaced';
import { outcomeOf } from '../test-drop/outcome';
import { PopupFrame } from '../test-drop/PopupFrame';
import { PopupLog } from '../test-drop/PopupLog';
import { dropOnEmptyPage } from '../test-drop/prepare';

const RELOAD_AFTER_MS = 150;

/** The code once typing has paused. Half-typed code leaves the last dialog on screen. */
function useSettledCode(code: string): string {
  const [settled, setSettled] = useState(code);
  useEffect(() => {
    const timer = setTimeout(() => {
      if (code === '' || syntaxErrorIn(code) === undefined) setSettled(code);
    }, RELOAD_AFTER_MS);
    return () => clearTimeout(timer);
  }, [code]);
  return settled;
}

function useToolbox(): Toolbox | undefined {
  const session = useSession();
  const [loaded, setLoaded] = useState<Toolbox | Error>();
  useEffect(
    () =>
      void toolboxOf(session).then(setLoaded, (error: unknown) =>
        setLoaded(new Error(describeError(error))),
      ),
    [session],
  );
  if (loaded instanceof Error) throw loaded;
  return loaded;
}

interface LivePopupProps {
  readonly prefab: PrefabRecord;
  readonly onPickLine: (line: number) => void;
}

export function LivePopup({ prefab: { id, fields }, onPickLine }: LivePopupProps): ReactElement {
  const code = useSettledCode(viewPrefab(fields).beforeCreate);
  const [opening, setOpening] = useState(0);
  const [log, setLog] = useState<readonly LogEntry[]>([]);
  const [ended, setEnded] = useState<{ code: string; outcome: DropOutcome }>();
  const outcome = ended?.code === code ? ended.outcome : undefined;
  const toolbox = useToolbox();
  const base = useDocValue(({ status }) => status.base);
  const droppable = useMemo(
    () => toolbox?.from('own').find((each) => each.id === id),
    [toolbox, id],
  );
  const call = useMemo(() => {
    if (!toolbox || !droppable || !code || isBeingRead(base)) return undefined;
    const pending = dropOnEmptyPage(toolbox, droppable);
    const { request, library } = popupCallFor(pending, pending.page.session.doc.read);
    return { pending, request: { ...request, opening }, library };
  }, [toolbox, droppable, opening, code, base]);
  // Keep the library while its names are the same. A new one would restart the frame and lose the answers.
  const [library, setLibrary] = useState<Library>([]);
  const namesOf = (entries: Library): string => entries.map(({ name }) => name).join('\n');
  if (call && namesOf(call.library) !== namesOf(library)) setLibrary(call.library);

  const restart = (): void => {
    setEnded(undefined);
    setOpening(opening + 1);
  };
  const showOnCanvas = (): void => {
    if (outcome) changeMode({ type: 'showOutcome', outcome, log });
  };
  return (
    <section className="live-popup" aria-label="Preview">
      <div className="stage-bar">
        <span className="grow truncate" role="status">
          {outcome?.phase === 'placed'
            ? 'Saved. This is what it changed.'
            : 'Live, against the sample app'}
        </span>
        {outcome?.phase === 'placed' && (
          <button type="button" className="button small" onClick={showOnCanvas}>
            <Eye /> Show on the canvas
          </button>
        )}
        <button type="button" className="button small" onClick={restart}>
          <RotateCw /> Restart
        </button>
      </div>
      <div className="stage" data-plain={outcome?.phase === 'placed'}>
        {!code && <EmptyState icon={AppWindow} title="No pop-up" />}
        {call && !outcome && (
          <PopupFrame
            request={call.request}
            library={library}
            onLog={setLog}
            onEnd={(end) => setEnded({ code, outcome: outcomeOf(call.pending, end) })}
          />
        )}
        {outcome?.phase === 'placed' && <ChangeList placed={outcome} onPick={showOnCanvas} />}
        {outcome && outcome.phase !== 'placed' && <NothingPlaced outcome={outcome} />}
      </div>
      <div className="live-log">
        <header className="panel-header">
          <h2>Log</h2>
        </header>
        <PopupLog log={log} onPickLine={onPickLine} />
      </div>
    </section>
  );
}
