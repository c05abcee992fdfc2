// Gives the open set's kept source a home, for as long as that set is open.
import { describeError } from '../../../ui/ErrorBoundary';
import { showToast } from '../../state/feedback';
import { keptSourceOf } from '../workspace/kept-sources';
import { type OpenSet, useWorkspace } from '../workspace/workspace';
import { publishHome } from './source-store';

async function giveHome(open: OpenSet): Promise<void> {
  // Without storage there is no source to speak of, and the banner about saving says why.
  const kept = await keptSourceOf(open.id).catch((error: unknown) => {
    if (open.autosave) throw error;
  });
  const { KeptHome } = kept ? await import('./browser-working-copy') : {};
  if (kept && KeptHome && useWorkspace.getState().open === open)
    publishHome(new KeptHome(open, kept));
}

export function followKeptSources(): void {
  useWorkspace.subscribe(({ open }, before) => {
    if (open === before.open) return;
    publishHome(undefined);
    if (open)
      giveHome(open).catch((error: unknown) =>
        showToast(`This set cannot be compared with its source: ${describeError(error)}`),
      );
  });
}
