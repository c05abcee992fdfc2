import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { assemble } from '../../document/convert';
import type { Id } from '../../document/records';
import { seededId } from '../../prefab/ids';
import { resolvePrefab } from '../../prefab/resolve';
import { useSession } from '../session/hooks';

const LINE_HEIGHT = 18;
/** A page prefab is megabytes of text, so it is written out after typing and not during it. */
const SETTLE_MS = 120;
const LONGEST_LINE = 400;

function highlight(line: string): ReactNode {
  const [, indent = '', key, rest = ''] =
    /^(\s*)("(?:[^"\\]|\\.)*": )?(.*)$/.exec(line.slice(0, LONGEST_LINE)) ?? [];
  const kind = rest.startsWith('"')
    ? 'json-text'
    : /^[\w-]/.test(rest)
      ? 'json-literal'
      : undefined;
  return (
    <>
      {indent}
      {key}
      <span className={kind}>{rest}</span>
      {line.length > LONGEST_LINE && '…'}
    </>
  );
}

export function JsonView({
  id,
  isResolved,
}: {
  readonly id: Id;
  readonly isResolved: boolean;
}): ReactElement {
  const session = useSession();
  const [settledVersion, setSettledVersion] = useState(session.version);
  useEffect(() => {
    let timer: number | undefined;
    const stop = session.doc.subscribe(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => setSettledVersion(session.version), SETTLE_MS);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [session]);
  const lines = useMemo(() => {
    const value = session.doc.read.find(id) ? assemble(session.doc.read, id) : null;
    return JSON.stringify(isResolved ? resolvePrefab(value, seededId) : value, null, 2).split('\n');
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the version stands for the document
  }, [session, id, isResolved, settledVersion]);

  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    paddingStart: 6,
    paddingEnd: 6,
    overscan: 20,
  });
  return (
    <div ref={scroller} className="json-view code" role="region" aria-label="JSON" tabIndex={0}>
      <div style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <div key={index} data-line={index + 1} style={{ top: start, height: LINE_HEIGHT }}>
            {highlight(lines[index] ?? '')}
          </div>
        ))}
      </div>
    </div>
  );
}
