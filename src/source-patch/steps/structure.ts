// Adds, moves and removes nodes, one at a time.
import { placesIn } from '../../changes/tree';
import { nextTreeStep, type TreeStep, withStep } from '../../changes/tree-changes';
import { quote } from '../../prefab/checks/wording';
import { nodeLabel } from '../../prefab/fields';
import { insertEdits, moveEdits, removeEdits } from '../propose/structure';
import { writtenOut } from '../propose/write-out';
import type { Proved } from '../prover';
import { commentsIn, spanOf } from '../syntax/parsed-file';
import { type Edit, textOfPiece } from '../text/edit';
import { type Progress, Stuck } from './progress';

const VERBS = { insert: 'adds', move: 'moves', remove: 'removes' };

function commentsLostTo({ patch }: Proved): string[] {
  const written = patch.edits.flatMap(({ pieces }) => pieces.map(textOfPiece)).join('');
  return patch.edits
    .flatMap((edit) =>
      commentsIn(edit.file, edit)
        .map(spanOf)
        .map(({ start, end }) => edit.file.text.slice(start, end)),
    )
    .filter((comment) => !written.includes(comment));
}

async function take(
  progress: Progress,
  path: string,
  step: TreeStep,
  comments: readonly string[] = [],
): Promise<Proved | undefined> {
  const current = progress.treeAt(path);
  const wanted = withStep(current, step);
  const rewrite = { current, wanted, comments: new Map([[step.node.id, comments]]) };
  const by = (candidates: Iterable<Edit[]>): Promise<Proved | undefined> =>
    progress.reach(path, wanted, candidates);
  if (step.kind === 'remove') {
    const node = progress.subject(path, step.node.id);
    return (
      (await by(removeEdits(node))) ?? by(writtenOut(node.parent ?? node, 'children', rewrite))
    );
  }
  const parent = progress.subject(path, step.parentId);
  if (step.kind === 'insert')
    return (
      (await by(insertEdits(parent, step.to, step.node, current, comments))) ??
      by(writtenOut(parent, 'children', rewrite))
    );

  const moved = await by(moveEdits(progress.subject(path, step.node.id), parent, step.to));
  if (moved) return moved;
  // Its text cannot go along, so it is taken out, and written again with its comments.
  const removed = await take(progress, path, { kind: 'remove', node: step.node });
  const to = placesIn(wanted).get(step.node.id)?.index ?? 0;
  return removed && take(progress, path, { ...step, kind: 'insert', to }, commentsLostTo(removed));
}

export async function changeStructure(progress: Progress, path: string): Promise<void> {
  const next = (): TreeStep | undefined =>
    nextTreeStep(progress.treeAt(path), progress.wantedAt(path));
  for (let step = next(); step; step = next())
    if (!(await take(progress, path, step)))
      throw new Stuck(path, `${VERBS[step.kind]} ${quote(nodeLabel(step.node.fields))}`);
}
