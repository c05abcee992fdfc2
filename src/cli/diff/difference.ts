import { changedLines, type CodeVersions } from './changed-lines';
import type { ToEs5 } from './own-compiler';

/** One thing that differs in one place. */
export interface Fact {
  readonly kind: 'added' | 'removed' | 'renamed' | 'moved' | 'changed';
  readonly area:
    | 'prefab'
    | 'node'
    | 'option'
    | 'wiring'
    | 'popup'
    | 'component'
    | 'interaction'
    | 'style'
    | 'bundle';
  /** The name of a prefab, a component or the like, or for a node and an option that of the node's component. */
  readonly subject: string;
  /** An option's key. */
  readonly option?: string;
  readonly message: string;
  /** Whether it may break pages that are already built. */
  readonly breaking?: boolean;
  /** Two versions of some code. If they turn out to be equivalent, the fact is dropped. */
  readonly versions?: CodeVersions;
  /** Distinguishes this fact from another with the same message. */
  readonly detail?: string;
  readonly at?: ReachedPlace;
}

export interface ReachedPlace {
  readonly prefab: string;
  /** The node's label. */
  readonly node?: string;
  /** True if the difference is in a child template of the prefab, and not in the prefab itself. */
  readonly inTemplate?: boolean;
}

/** The shape that `diff --json` prints, which programs rely on. */
export interface Difference extends Pick<Fact, 'kind' | 'area' | 'subject' | 'option' | 'message'> {
  readonly breaking: boolean;
  /** The removed and added lines of code, each after a `-` or a `+`. */
  readonly lines?: readonly string[];
  readonly reaches: readonly ReachedPlace[];
}

/** Facts that say the same of several nodes or prefabs become one difference. */
export async function toDifferences(facts: readonly Fact[], toEs5?: ToEs5): Promise<Difference[]> {
  const linesByCode = new Map<string, string[]>();
  const groups = new Map<string, { first: Fact; lines?: string[]; all: Fact[] }>();
  for (const fact of facts) {
    const { area, subject, option, message, detail, versions, at } = fact;
    const code = JSON.stringify(versions ?? null);
    const lines = versions && (linesByCode.get(code) ?? (await changedLines(versions, toEs5)));
    if (lines) linesByCode.set(code, lines);
    if (lines?.length === 0) continue;
    // One option is often shared by several components, and one pop-up by several prefabs.
    const key = JSON.stringify([
      area,
      at && area !== 'node' ? '' : subject,
      option,
      message,
      detail,
      lines,
    ]);
    if (!groups.get(key)?.all.push(fact)) groups.set(key, { first: fact, lines, all: [fact] });
  }
  return Array.from(groups.values(), ({ first: { kind, area, option, message }, lines, all }) => ({
    kind,
    area,
    subject: [...new Set(all.map(({ subject }) => subject))].join(', '),
    option,
    message,
    breaking: all.some(({ breaking }) => breaking),
    lines,
    reaches: all.flatMap(({ at }) => at ?? []),
  }));
}
