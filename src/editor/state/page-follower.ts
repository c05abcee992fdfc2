// Keeps each drop on a page up to date with its prefab, or records why that failed.
import { createStore } from 'zustand';
import type { DropResult, PageDrop, Recipe } from '../../document/test-page';
import {
  type DropJob,
  popupCallFor,
  replayPopup,
  resultOfDrop,
  stampOf,
  stampOfAllClonable,
} from './drop-results';
import type { Session } from './session';
import { type Droppable, popupOf, type Toolbox } from './toolbox';

/** Why a drop could not be updated. */
export interface DropTrouble {
  readonly drop: PageDrop;
  readonly reasons: readonly string[];
  /** The new result, if it was held back only because it would lose the builder's changes. */
  readonly next?: DropResult;
  /** The stamp of the failed attempt. The drop is not tried again until its stamp changes. */
  readonly stamp: string;
}

interface FollowedPage {
  readonly toolbox: Toolbox;
  readonly session: Session;
  readonly recipe: Recipe;
  readonly results: ReadonlyMap<string, DropResult>;
  jobFor(drop: PageDrop, droppable: Droppable): DropJob;
  lostWith(drop: PageDrop, next: DropResult): string[];
  replace(drop: PageDrop, next: DropResult): void;
}

interface FollowerState {
  /** The prefab whose pop-up is being run again. */
  readonly replaying: string | undefined;
  readonly troubles: readonly DropTrouble[];
}

export class PageFollower {
  readonly state = createStore<FollowerState>(() => ({ replaying: undefined, troubles: [] }));
  private isStale = false;
  private following: Promise<void> | undefined;

  constructor(private readonly page: FollowedPage) {}

  /** A call during an update queues one more round. Both calls resolve when that round ends. */
  follow(): Promise<void> {
    this.isStale = true;
    this.following ??= this.renewAll().finally(() => (this.following = undefined));
    return this.following;
  }

  setTrouble(dropId: string, trouble: DropTrouble | undefined): void {
    const { troubles } = this.state.getState();
    const others = troubles.filter(({ drop }) => drop.id !== dropId);
    if (trouble || others.length < troubles.length)
      this.state.setState({ troubles: trouble ? [...others, trouble] : others });
  }

  private async renewAll(): Promise<void> {
    while (this.isStale) {
      await this.page.toolbox.whenReady();
      this.isStale = false;

      this.page.session.replaceParts(this.page.toolbox.parts);
      for (const { id } of this.page.recipe.drops ?? []) await this.renew(id);
    }
    this.state.setState({ replaying: undefined });
  }

  private async renew(dropId: string): Promise<void> {
    const current = (): PageDrop | undefined =>
      this.page.recipe.drops?.find(({ id }) => id === dropId);
    const known = current();
    if (!known) return;
    const last = this.page.results.get(dropId);
    const droppable = this.page.toolbox.find(known, last);
    if (!droppable)
      return this.setTrouble(dropId, {
        drop: known,
        reasons: [this.page.toolbox.whyNotFound(known)],
        stamp: '',
      });
    const drop = { ...known, prefab: droppable.name };
    const job = this.page.jobFor(drop, droppable);
    if (last?.stamp === stampOf(job, last?.cloned ?? [])) return this.setTrouble(dropId, undefined);

    const stamp = stampOfAllClonable(job);
    const trouble = this.state
      .getState()
      .troubles.find((each) => each.drop.id === dropId && each.stamp === stamp);
    const next = trouble ? trouble.next : await this.dropAgain(job, stamp);
    if (!next || current() !== known) return;
    const reasons = last ? this.page.lostWith(drop, next) : [];
    if (reasons.length > 0) this.setTrouble(dropId, { drop, reasons, next, stamp });
    else this.page.replace(drop, next);
  }

  private async dropAgain(job: DropJob, stamp: string): Promise<DropResult | undefined> {
    const { drop, droppable } = job;
    try {
      if (!popupOf(droppable)) return resultOfDrop(job);
      this.state.setState({ replaying: drop.prefab });

      const saved = await replayPopup(
        popupCallFor(job, this.page.session.doc.read),
        drop.answers ?? [],
      );
      // Discard a result whose inputs changed meanwhile. That change has queued another round.
      return stamp !== stampOfAllClonable(job) ? undefined : resultOfDrop(job, saved);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      this.setTrouble(drop.id, { drop, reasons: [reason], stamp });
      return undefined;
    }
  }
}
