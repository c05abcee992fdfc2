// Changes that could not be made in a definition become overrides on each node.
import { describeField } from '../../../prefab/changes/describe';
import type { FieldChange } from '../../../prefab/changes/field-changes';
import { significantValueAt } from '../../../prefab/changes/sameness';
import { flatten, ROOT, type Tree, updateNode } from '../../../prefab/changes/tree';
import { type JsonObject, setIn } from '../../../prefab/common/json';
import { quote } from '../../../prefab/common/quoting';
import { nodeLabel } from '../../../prefab/fields';
import { editsAroundCall, editsAtCall } from '../propose/overrides';
import { writtenOut } from '../propose/write-out';
import { lengthOf } from '../text/symbols';
import { NoPatchError, type Progress } from './progress';
import type { Proved } from './prover';

/** In characters. A longer node keeps its structure function's call, and is wrapped in a helper call. */
const LONGEST_WRITTEN_OUT = 500;

/** Brings at least the whole field that contains the change to its wanted value. */
async function override(
  progress: Progress,
  path: string,
  { id, fields: wanted }: Tree,
  change: FieldChange,
): Promise<void> {
  const [node, current, key] = [
    progress.subject(path, id),
    progress.treeAt(path),
    String(change.path[0]),
  ];
  const { fields } = node.placed.node;
  const withFields = (next: JsonObject): Tree =>
    updateNode(current, id, (old) => ({ ...old, fields: next }));
  const [partly, wholly] = [
    withFields(setIn(fields, [key], significantValueAt(wanted, key))),
    withFields(wanted),
  ];
  const around = (): Promise<Proved | undefined> =>
    progress.reach(path, partly, key === 'options' ? editsAroundCall(node, wanted) : []);
  const isLong = (): boolean =>
    lengthOf(node.context.printer.spelling(wanted).code([])) > LONGEST_WRITTEN_OUT;
  const proved =
    (await progress.reach(path, partly, editsAtCall(node, wanted, key))) ??
    (key === 'options' && isLong() ? await around() : undefined) ??
    (await progress.reach(path, wholly, writtenOut(node, 'node', { current, wanted: wholly }))) ??
    (await around());
  const owner = id === ROOT ? '' : ` of ${quote(nodeLabel(fields))}`;
  if (!proved) throw new NoPatchError(path, `changes ${describeField(fields, change)}${owner}`);
}

export async function overrideFields(progress: Progress, path: string): Promise<void> {
  for (const node of flatten(progress.wantedAt(path))) {
    const next = (): FieldChange | undefined => progress.changesOf(path, node.id)[0];
    for (let change = next(); change; change = next()) await override(progress, path, node, change);
  }
}
