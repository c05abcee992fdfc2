// Makes the open set's kept source its working copy, for as long as that set is open.
import { describeError } from '../../../ui/ErrorBoundary';
import { showToast } from '../../state/feedback';
import { keptSourceOf } from '../workspace/kept-sources';
import { type OpenSet, useWorkspace } from '../workspace/workspace';
import { BrowserWorkingCopy } from './browser-working-copy';
import { publishWorkingCopy } from './source-store';

async function openWorkingCopy(open: OpenSet): Promise<void> {
  // Ignore the failure if there is no storage at all, which the banner about saving already reports.
  const kept = await keptSourceOf(open.id).catch((error: unknown) => {
    if (open.autosave) throw error;
  });
  if (kept && useWorkspace.getState().open === open)
    publishWorkingCopy(new BrowserWorkingCopy(open, kept));
}

export function followKeptSources(): void {
  useWorkspace.subscribe(({ open }, before) => {
    if (open === before.open) return;
    publishWorkingCopy(undefined);
    if (open)
      openWorkingCopy(open).catch((error: unknown) =>
        showToast(`This set cannot be compared with its source: ${describeError(error)}`),
      );
  });
}
