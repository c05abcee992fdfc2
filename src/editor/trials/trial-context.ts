// The set under trial, and the place in the window where its frames show.
import { Doc } from '../../document/doc';
import type { TrialSet, TrialStep } from '../../document/trial-protocol';
import type { PagePart, PageSetup } from '../../frame/messages/code-messages';
import type { SetAssets } from '../../set/files/component-set';
import { entryJobOf } from '../../set/files/package-jobs';
import { keyOfJob } from '../../set/files/packages';
import { isWebAddress } from '../../set/files/page-files';
import { useServer } from '../features/linked-folder/server-store';
import { useBuilds } from '../features/packages/builds';
import { bundleParts, pageParts, usesMaterialUi } from '../features/packages/page-parts';
import { useWorkspace } from '../features/workspace/workspace';
import { Session } from '../state/session';
import { type Toolbox, toolboxOf } from '../state/toolbox';

export interface TrialContext {
  readonly root: Session;
  readonly toolbox: Toolbox;
  readonly setup: PageSetup;
  readonly host: HTMLElement;
}

const HEIGHT = 800;

/** Sets the host's size, and returns the step that takes its picture. */
export function sizeForPicture({ host }: TrialContext, width: number, name: string): TrialStep {
  host.style.cssText = `position: fixed; top: 0; left: 0; width: ${width}px; height: ${HEIGHT}px`;
  return { type: 'picture', name, width, height: HEIGHT };
}

function setupFor({ status, doc }: Session, builds: TrialSet['builds']): PageSetup {
  const bundleOf = (assets: SetAssets): readonly PagePart[] => {
    const job = entryJobOf(assets);
    return bundleParts(assets.script, assets.entry?.path ?? '', job && builds[keyOfJob(job)]);
  };
  const base = status.base?.set?.assets;
  const parts = pageParts({
    listed: (doc.read.set().canvas.pageFiles ?? []).filter((name) => !isWebAddress(name)),
    files: status.assets.pageFiles ?? [],
    own: bundleOf(status.assets),
    base: base && bundleOf(base),
    isMaterial: usesMaterialUi(status.drawn),
  });
  return { parts, packageUrl: null };
}

/** Keeps an idle frame open: a browser ends the sandbox process with its last frame, and restarting is slow. */
function keepFrameProcess(): void {
  const idle = document.createElement('iframe');
  idle.hidden = true;
  idle.sandbox.add('allow-scripts');
  idle.srcdoc = '';
  document.body.append(idle);
}

export async function openTrialContext({
  records,
  assets,
  base,
  builds,
}: TrialSet): Promise<TrialContext> {
  const root = new Session(new Doc(records), assets);
  if (base) {
    const doc = new Doc(base.records);
    root.replaceBase({ name: doc.read.set().name, set: { doc, assets: base.assets } });
  }
  useBuilds.setState(builds);
  useServer.setState({ canInstall: true });
  useWorkspace.setState({ open: { id: 'trial', session: root, autosave: undefined } });
  keepFrameProcess();
  document.body.style.background = 'white';
  const host = document.body.appendChild(document.createElement('div'));
  host.className = 'frame-host';
  return { root, toolbox: await toolboxOf(root), setup: setupFor(root, builds), host };
}
