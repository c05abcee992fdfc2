import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { placeOfProblem } from '../prefab/checks/file-problem';
import { isError } from '../prefab/checks/problem';
import { countOf } from '../prefab/common/names';
import { prefabName } from '../prefab/fields';
import { type ComponentSet, ReadError } from '../set/files/component-set';
import { patchFile } from '../set/files/patch-file';
import { rootOf, type SetSource } from '../set/files/set-source';
import { ServerError } from '../set/folder-protocol';
import { Patcher } from '../set/patch/plan/patcher';
import type { Outcome } from '../set/patch/protocol';
import { readSet } from '../set/read/read-set';
import { type Difference, differencesAmong } from './apply-targets';
import { describeProblems } from './check/as-text';
import { findProblems } from './check/problems';
import { evaluateLocally } from './input/evaluate-locally';
import { brokenPrefabFileIn, openPath, type ReadFlags } from './input/open-path';
import { printToStderr } from './input/printable';
import { EXIT, UsageError } from './input/usage-error';
import { FolderFiles } from './server/folder-files';
import { saveSource } from './server/save-files';

export interface ApplyFlags extends ReadFlags {
  readonly to: string;
  readonly shared?: boolean;
  readonly rewrite?: boolean;
  readonly dryRun?: boolean;
}

async function openTarget({
  to: folder,
  encoding,
}: ApplyFlags): Promise<{ files: FolderFiles; set: ComponentSet; source: SetSource }> {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats?.isDirectory())
    throw new ReadError(
      folder,
      stats ? 'it is a file, and --to takes a set’s folder.' : 'there is no such folder.',
    );
  const files = new FolderFiles(folder, encoding);
  const set = await readSet(folder, files.list(basename(files.root)), (request) =>
    evaluateLocally(request, true),
  );
  if (!set.source)
    throw new ReadError(folder, 'it holds a bundle, and changes can be applied only to source.');
  // The broken file's prefab may be one of those given, or use a definition that is about to change.
  const broken = brokenPrefabFileIn(set);
  if (broken)
    throw new ReadError(
      placeOfProblem(broken),
      `${broken.message} Fix that first. Nothing was written.`,
    );
  return { files, set, source: set.source };
}

function notesOnSide({ entry, changedIn }: Difference): string[] {
  const name = prefabName(entry.prefab);
  if (changedIn === 'folder')
    return [`${name}: Only the folder has changed it, so it is left alone.`];
  return changedIn === 'both'
    ? [`${name}: Both the workspace and the folder have changed it.`]
    : [];
}

function notesOn({ obstacle, canRewrite, rewriteReason, warnings, path }: Outcome): string[] {
  const advice = canRewrite
    ? ' With --rewrite its file is written anew, without its comments and helpers.'
    : '';
  return [
    ...(obstacle === undefined ? [] : [obstacle + advice]),
    ...(rewriteReason === undefined ? [] : [`${rewriteReason} So ${path} is written anew.`]),
    ...warnings,
  ];
}

export async function runApply(path: string, flags: ApplyFlags): Promise<number> {
  const changes = await openPath(path, true, flags.encoding);
  // A workspace file's problems are those of the folder that it came from, so ignore them.
  const broken = !changes.workspace && brokenPrefabFileIn(changes);
  if (broken) throw new ReadError(placeOfProblem(broken), broken.message);
  const { files, set, source } = await openTarget(flags);
  const differences = differencesAmong(changes, set);
  printToStderr(...differences.flatMap(notesOnSide));
  printToStderr(
    ...(changes.workspace?.editedCode.map(
      (file) => `${file}: The workspace has edited this code, which only the editor saves.`,
    ) ?? []),
  );
  if (differences.some(({ changedIn }) => changedIn === 'both')) {
    printToStderr(
      'Nothing was written. To let a prefab replace what the folder has, apply its own JSON.',
    );
    return EXIT.problems;
  }
  const targets = differences.filter(({ changedIn }) => changedIn === 'given');
  const entries = targets.map(({ entry }) => entry);
  const others = set.prefabs.filter(({ file }) => !targets.some((target) => target.path === file));
  const errors = findProblems({ ...set, prefabs: [...others, ...entries] }, entries).filter(
    isError,
  );
  if (errors.length > 0) {
    printToStderr(
      ...describeProblems(errors),
      'Nothing was written, since the vendor’s build would refuse these errors.',
    );
    return EXIT.problems;
  }

  const patcher = new Patcher();
  patcher.load(source);
  const { writes, outcomes, followers } = await patcher.plan({
    targets: targets.map((target) => ({ ...target, mayRewrite: flags.rewrite })),
    changesShared: flags.shared,
    updatesCopies: flags.shared,
  });
  printToStderr(
    ...outcomes.flatMap((outcome, index) =>
      notesOn(outcome).map((note) => `${prefabName(entries[index]?.prefab ?? null)}: ${note}`),
    ),
  );
  if (outcomes.some(({ obstacle }) => obstacle !== undefined)) {
    printToStderr('Nothing was written.');
    return EXIT.problems;
  }

  if (flags.dryRun) process.stdout.write(patchFile(writes, rootOf(source)));
  else {
    try {
      saveSource(files, source.folder, writes);
    } catch (error) {
      throw error instanceof ServerError ? new UsageError(error.message) : error;
    }
  }
  const along =
    followers.length > 0 ? `, and with them ${countOf(followers.length, 'other prefab')}` : '';
  const summary = `${flags.dryRun ? 'Would change' : 'Changed'} ${countOf(targets.length, 'prefab')} in ${countOf(writes.length, 'file')}${along}.`;
  printToStderr(
    ...(writes.length > 0
      ? [...(flags.dryRun ? [] : writes.map((write) => `  ${write.path}`)), summary]
      : [
          differences.length > targets.length
            ? 'There is nothing to apply.'
            : 'The source already gives these prefabs.',
        ]),
  );
  return EXIT.fine;
}
