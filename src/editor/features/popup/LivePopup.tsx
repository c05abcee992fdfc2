import { AppWindow, Eye, RotateCw } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { PrefabRecord } from '../../../document/records';
import type { LogEntry } from '../../../frame/messages/popup-messages';
import { syntaxErrorIn } from '../../../js/syntax-error';
import { viewPrefab } from '../../../prefab/views';
import { useSession } from '../../state/hooks';
import { changeMode } from '../../state/mode-store';
import { clonableBy, libraryOf, type DropOutcome, popupRequest } from '../../state/test-drop';
import { EmptyState } from '../../widgets/form';
import { ChangeList } from '../test-drop/ChangeList';
import { Ended } from '../test-drop/Ended';
import { outcomeOf } from '../test-drop/outcome';
import { PopupFrame } from '../test-drop/PopupFrame';
import { PopupLog } from '../test-drop/PopupLog';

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

interface LivePopupProps {
  readonly prefab: PrefabRecord;
  readonly onPickLine: (line: number) => void;
}

export function LivePopup({ prefab: { id, fields }, onPickLine }: LivePopupProps): ReactElement {
  const session = useSession();
  const code = useSettledCode(viewPrefab(fields).beforeCreate);
  const [opening, setOpening] = useState(0);
  const [log, setLog] = useState<readonly LogEntry[]>([]);
  const [ended, setEnded] = useState<{ code: string; outcome: DropOutcome }>();
  const outcome = ended?.code === code ? ended.outcome : undefined;
  const request = useMemo(
    () => code && popupRequest(session, id, opening),
    [session, id, opening, code],
  );
  const clonable = clonableBy(session, code).join(' ');
  const library = useMemo(
    () => libraryOf(session, clonable.split(' ').filter(Boolean)),
    [session, clonable],
  );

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
        {!request && <EmptyState icon={AppWindow} title="No pop-up" />}
        {request && !outcome && (
          <PopupFrame
            request={request}
            library={library}
            onLog={setLog}
            onEnd={(end) => setEnded({ code, outcome: outcomeOf(session, request, end) })}
          />
        )}
        {outcome?.phase === 'placed' && (
          <ChangeList
            result={outcome.result}
            changes={outcome.changes ?? []}
            onPick={showOnCanvas}
          />
        )}
        {outcome && outcome.phase !== 'placed' && <Ended outcome={outcome} />}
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
