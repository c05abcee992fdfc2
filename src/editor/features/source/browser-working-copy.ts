// The source of a set that was opened in the browser. Its edits leave as a patch.
import { reloadPrefab } from '../../../document/edits/reload-prefab';
import type { Id } from '../../../document/records';
import { countOf } from '../../../prefab/common/names';
import { type SetSource, withWrites } from '../../../set/files/set-source';
import type { KeptSource } from '../../storage/kept-source';
import { keepSource } from '../workspace/kept-sources';
import type { OpenSet } from '../workspace/workspace';
import { adoptSaved } from './apply-saved';
import { hashOfTarget } from './last-save';
import { type ProvedPlan, SourceHome, type VersionedSource } from './working-copy';
import { publishHome, useSource } from './source-store';
import { COUNT_AFTER_MS, Ties } from './tracked-files';

export class KeptHome extends SourceHome {
  readonly ties: Ties;
  readonly isLinked = false;
  version = 0;
  private kept: SetSource;

  constructor(
    private readonly open: OpenSet,
    { source, ties }: KeptSource,
  ) {
    super(open.session);
    this.kept = source;
    this.ties = new Ties(open.session.doc, ties);
    let timer: number | undefined;
    open.session.doc.subscribe(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => this.publish(), COUNT_AFTER_MS);
    });
  }

  obstacleTo(): undefined {
    return undefined;
  }

  protected async commit({ writes, outcomes, followers, targets }: ProvedPlan): Promise<string> {
    const { ties, session } = this;
    const saved = outcomes.filter(({ obstacle }) => obstacle === undefined);
    this.kept = withWrites(this.kept, writes);
    this.version++;
    for (const { id, path } of saved) {
      const { entry } = await this.read(path);
      ties.delete(ties.of(id)?.key ?? '');
      const target = targets.find((each) => each.id === id);
      if (!entry || !target) continue;
      const tie = {
        key: path,
        prefabId: id,
        ownHash: hashOfTarget(target),
        nodeIds: target.nodeIds,
      };
      ties.set(path, tie);
      // What was edited after the patch was downloaded stays for the next one.
      if (ties.isEdited(tie)) continue;
      adoptSaved(session.doc, id, entry);
      ties.agree(tie);
    }
    for (const tie of followers
      .flatMap((path) => ties.get(path) ?? [])
      .filter((each) => !ties.isEdited(each))) {
      const { entry } = await this.read(tie.key);
      if (entry)
        session.history.performAside((draft) => reloadPrefab(draft, tie.prefabId, entry, true));
      ties.agree(tie);
    }
    await this.store();
    return `${countOf(saved.length, 'prefab')} marked as applied. The next patch starts from here.`;
  }

  async agree(prefabId: Id): Promise<void> {
    const tie = this.ties.of(prefabId);
    if (tie) this.ties.agree(tie);
    await this.store();
  }

  protected fetch(): Promise<VersionedSource> {
    return Promise.resolve({ source: this.kept, version: this.version });
  }

  private publish(): void {
    if (useSource.getState().home === this) publishHome(this);
  }

  private async store(): Promise<void> {
    this.publish();
    await this.open.autosave?.flush();
    await keepSource(this.open.id, { source: this.kept, ties: [...this.ties.values()] });
  }
}
