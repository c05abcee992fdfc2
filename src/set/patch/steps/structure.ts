// Adds, moves and removes nodes, one at a time.
import { canonicalText } from '../../../prefab/changes/sameness';
import { flatten, jsonOf, placesIn, sameShape, type Tree } from '../../../prefab/changes/tree';
import { nextTreeStep, type TreeStep, withStep } from '../../../prefab/changes/tree-changes';
import { quote } from '../../../prefab/common/quoting';
import { nodeLabel } from '../../../prefab/fields';
import { insertEdits, moveEdits, removeEdits } from '../propose/structure';
import { writtenOut } from '../propose/write-out';
import { spanOf } from '../../../js/typed-syntax';
import { commentsIn } from '../syntax/parsed-file';
import { type Edit, textOfPiece } from '../text/edit';
import { changeDefinitions } from './definitions';
import { NoPatchError, type Progress } from './progress';
import type { Proved } from './prover';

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

/** In characters of JSON. Whole prefabs offered as children can make a few nodes take megabytes. */
const LARGEST_SPELLED_OUT = 500_000;

const textWithoutRefIds = (node: Tree): string =>
  canonicalText(jsonOf(node)).replace(/"#[^"]*"/g, '');

/** A huge duplicate starts as its original, whose text can be copied. Its new ref ids then follow as edits. */
function originalIfHuge(node: Tree, current: Tree): Tree {
  if (canonicalText(jsonOf(node)).length <= LARGEST_SPELLED_OUT) return node;
  const meaning = textWithoutRefIds(node);
  const original = flatten(current).find(
    (each) => sameShape(each, node) && textWithoutRefIds(each) === meaning,
  );
  const copy = ({ id, children }: Tree, from: Tree): Tree => ({
    id,
    fields: from.fields,
    children: children.map((child, index) => copy(child, from.children[index] ?? child)),
  });
  return original ? copy(node, original) : node;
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
  // The node's text cannot be moved, so remove the node and write it again with its comments.
  const removed = await take(progress, path, { kind: 'remove', node: step.node });
  const to = placesIn(wanted).get(step.node.id)?.index ?? 0;
  return removed && take(progress, path, { ...step, kind: 'insert', to }, commentsLostTo(removed));
}

export async function changeStructure(progress: Progress, path: string): Promise<void> {
  const next = (): TreeStep | undefined =>
    nextTreeStep(progress.treeAt(path), progress.wantedAt(path));
  let hasCopied = false;
  for (let step = next(); step; step = next()) {
    const node =
      step.kind === 'insert' ? originalIfHuge(step.node, progress.treeAt(path)) : step.node;
    if (!(await take(progress, path, { ...step, node })))
      throw new NoPatchError(path, `${VERBS[step.kind]} ${quote(nodeLabel(node.fields))}`);
    hasCopied ||= node !== step.node;
  }
  if (hasCopied) await changeDefinitions(progress, [path], false);
}
