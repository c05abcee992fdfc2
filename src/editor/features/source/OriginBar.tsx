import { type ReactElement, type RefObject, useEffect, useMemo, useRef, useState } from 'react';
import type { NodeRecord, PrefabRecord } from '../../../document/records';
import type { FieldChange } from '../../../prefab/changes/field-changes';
import { getIn, type JsonObject } from '../../../prefab/common/json';
import { pause } from '../../../prefab/common/pause';
import { optionLabel, optionsOf } from '../../../prefab/fields';
import type { AnswerTo, Place } from '../../../set/patch/protocol';
import { describeError } from '../../../ui/ErrorBoundary';
import { useView } from '../../state/hooks';
import { addressOf, type Baseline, baselineOf } from './baseline';
import { ownChanges, sourceFieldsOf } from './everywhere';
import { SharedChange } from './SharedChange';
import { useSource } from './source-store';
import { SourceLocation } from './SourceLocation';
import type { WorkingCopy } from './working-copy';

interface OriginBarProps {
  readonly workingCopy: WorkingCopy;
  readonly record: NodeRecord | PrefabRecord;
}

interface Found {
  readonly baseline?: Baseline;
  readonly definitions?: AnswerTo<'definitions'>;
  readonly failure?: string;
}

/** Wait this long before running the source, so that a set that has just opened or changed is drawn first. */
const DRAW_FIRST_MS = 600;

function useOrigin(
  workingCopy: WorkingCopy,
  recordId: string,
  prefabId: string,
): Found | undefined {
  const unsaved = useSource((source) => source.unsaved);
  const [found, setFound] = useState<Found>();
  useEffect(() => {
    const controller = new AbortController();
    const find = async (): Promise<Found> => {
      if (!workingCopy.isLoaded) await pause(DRAW_FIRST_MS);
      controller.signal.throwIfAborted();
      const baseline = await baselineOf(workingCopy, prefabId);
      const address = baseline && addressOf(baseline, recordId);
      return {
        baseline,
        definitions: address && (await workingCopy.ask('definitions', address, controller.signal)),
      };
    };
    void find()
      .catch((error: unknown) => ({ failure: describeError(error) }))
      .then((result) => !controller.signal.aborted && setFound(result));
    return () => controller.abort();
  }, [workingCopy, recordId, prefabId, unsaved]);
  return found;
}

/** The key of the option that the user last focused or clicked in the panel around the bar. */
function useTouchedOption(bar: RefObject<HTMLElement>): string | undefined {
  const [key, setKey] = useState<string>();
  useEffect(() => {
    const stop = new AbortController();
    const note = ({ target }: Event): void => {
      if (target instanceof Element && !bar.current?.contains(target))
        setKey(target.closest<HTMLElement>('[data-option]')?.dataset.option);
    };
    for (const type of ['focusin', 'pointerdown'])
      bar.current?.parentElement?.addEventListener(type, note, { signal: stop.signal });
    return () => stop.abort();
  }, [bar]);
  return key;
}

/** The changes to the option with this key or, if it has none of its own, all changes. */
function changesToOffer(
  fields: JsonObject,
  changes: FieldChange[],
  key: string | undefined,
): FieldChange[] {
  const own = changes.filter(
    ({ path }) =>
      path[0] === 'options' &&
      path.length > 1 &&
      getIn(fields, [...path.slice(0, 2), 'key']) === key,
  );
  return own.length > 0 ? own : changes;
}

function Origin({
  subject,
  place,
  users = 1,
}: {
  readonly subject: string;
  readonly place: Place | undefined;
  readonly users?: number;
}): ReactElement {
  return (
    <div className="origin">
      <span className="truncate">{subject}</span>
      {place ? (
        <SourceLocation place={place} />
      ) : (
        <span className="faint">not in the source yet</span>
      )}
      {users > 1 && (
        <span className="chip" title={`${users} nodes are made from this definition`}>
          {users} nodes
        </span>
      )}
    </div>
  );
}

/** Shows where the source defines the selection, and the option that the user last touched. */
export function OriginBar({ workingCopy, record }: OriginBarProps): ReactElement {
  const bar = useRef<HTMLElement>(null);
  const key = useTouchedOption(bar);
  const isAtPopup = useView(({ prefabTab }) => prefabTab === 'popup');
  const found = useOrigin(
    workingCopy,
    record.id,
    record.kind === 'node' ? record.prefabId : record.id,
  );
  const { baseline, definitions, failure } = found ?? {};
  const changes = useMemo(() => {
    const fields = baseline && sourceFieldsOf(baseline, record.id);
    return fields ? changesToOffer(fields, ownChanges(fields, record.fields), key) : [];
  }, [baseline, record, key]);
  useEffect(() => {
    // Keep the focused field in view, since the bar could cover it as it grows.
    const observer = new ResizeObserver(() =>
      bar.current?.parentElement
        ?.querySelector('.inspector-body :focus')
        ?.scrollIntoView({ block: 'nearest' }),
    );
    if (bar.current) observer.observe(bar.current);
    return () => observer.disconnect();
  }, []);
  const option = optionsOf(record.fields).find((each) => each.key === key);
  const ofOption = definitions?.options.find((each) => each.key === key);
  return (
    <section ref={bar} className="origin-bar" aria-label="Source">
      {baseline && changes.length > 0 && (
        <SharedChange
          key={key}
          workingCopy={workingCopy}
          baseline={baseline}
          recordId={record.id}
          changes={changes}
        />
      )}
      {definitions && option && (
        <Origin subject={optionLabel(option)} place={ofOption} users={ofOption?.users} />
      )}
      {isAtPopup && definitions?.popup && <Origin subject="Pop-up" place={definitions.popup} />}
      {!found || failure !== undefined ? (
        <div className="origin faint">{failure ?? 'Reading the source…'}</div>
      ) : (
        <Origin
          subject={record.kind === 'node' ? 'Node' : 'Prefab'}
          place={definitions?.own}
          users={definitions?.own?.users}
        />
      )}
    </section>
  );
}
