import { type ReactElement, useMemo } from 'react';
import { Notice } from '../../../ui/Notice';
import type { PlayRun } from '../../state/mode';
import { standInsFor } from './stand-ins';

const MAX_NAMED = 4;

export function StandInNotice({ run }: { readonly run: PlayRun }): ReactElement | null {
  const { notes } = useMemo(() => standInsFor(run.session, run.prefabId), [run]);
  if (notes.length === 0) return null;
  const rest = notes.length - MAX_NAMED;
  return (
    <div className="page-notices" role="note" aria-label="Sample values">
      <Notice>
        Still empty, so filled in for this run only: {notes.slice(0, MAX_NAMED).join(', ')}
        {rest > 0 && `, and ${rest} more`}.
      </Notice>
    </div>
  );
}
