// Reports to the editor the boxes of the nodes that it outlines.
import { tellEditor } from '../common/editor-port';
import { placementOf, invisibleNodesIn } from './geometry';
import { hasBlockedContent } from './remote-content';
import type { Scene } from './scene';

/** Looking for undrawn nodes measures all of them, so it waits for a pause in the typing. */
const SETTLE_MS = 200;

export class Reporter {
  selectedIds: readonly string[] = [];
  private frame: number | undefined;
  private timer: number | undefined;
  private lastOutlines = '';

  constructor(private readonly scene: Scene) {
    const changed = (): void => this.schedule();
    new MutationObserver(changed).observe(document.body, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    for (const type of ['scroll', 'resize', 'transitionend', 'load'])
      addEventListener(type, changed, true);
    document.fonts.addEventListener('loadingdone', changed);
  }

  schedule(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.reportOutlines();
    });
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.reportOutlines();
      tellEditor({
        type: 'undrawn',
        ids: invisibleNodesIn(this.scene, this.scene.root?.id ?? ''),
        hasBlockedContent: hasBlockedContent(),
      });
    }, SETTLE_MS);
  }

  private reportOutlines(): void {
    const outlines = {
      selected: this.selectedIds.flatMap((id) => placementOf(id) ?? []),
      wrappers: [...this.scene.wrappers].flatMap((id) => placementOf(id) ?? []),
      scrollbarWidth: Math.max(0, innerWidth - document.documentElement.clientWidth),
    };
    const text = JSON.stringify(outlines);
    if (text !== this.lastOutlines) tellEditor({ type: 'outlines', ...outlines });
    this.lastOutlines = text;
  }
}
