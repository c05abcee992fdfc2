import { type ComponentSet, fileOf } from '../../component-set/component-set';
import { readSet } from '../../component-set/read-set';
import type { SourceEvaluator } from '../../source/source-types';

const STARTER_NAME = 'Starter set';
export const FIRST_STARTER_PREFAB = 'Hero banner';

/** The starter set is ordinary source, and is read as any other. */
export async function readStarterSet(evaluate: SourceEvaluator): Promise<ComponentSet> {
  const { default: source } = await import('virtual:starter-source');
  const files = source.map(({ path, text }) =>
    fileOf(`${STARTER_NAME}/${path}`, new TextEncoder().encode(text)),
  );
  return readSet(STARTER_NAME, files, evaluate);
}
