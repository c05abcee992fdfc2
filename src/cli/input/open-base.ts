import { placeOfProblem } from '../../prefab/checks/file-problem';
import { ReadError } from '../../set/files/component-set';
import { type OpenedSet, openPath, type ReadFlags } from './open-path';
import { Places } from './places';
import { printToStderr } from './printable';
import { UsageError } from './usage-error';

export interface Located {
  readonly set: OpenedSet;
  readonly places: Places;
}

export interface BaseFlags extends ReadFlags {
  readonly base?: string;
}

export async function openBase(path: string, { base, encoding }: BaseFlags): Promise<Located> {
  try {
    const set = await openPath(path, false, encoding);
    const broken = set.fileProblems.find(({ rule }) => rule === 'broken-file');
    if (broken)
      printToStderr(
        `Part of the base set cannot be read. ${placeOfProblem(broken)}: ${broken.message}`,
      );
    return { set, places: new Places(path, set) };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const advice =
      base === undefined ? ' The set’s settings name it; give another with --base.' : '';
    throw new UsageError(`The base set cannot be used. ${error.message}${advice}`);
  }
}
