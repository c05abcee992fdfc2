// All that the vendor's build would stop at or leave out, apart from what its validators refuse.
import { type FileProblem, refusal } from '../../prefab/checks/file-problem';
import { type BuiltSource, isTypeScript, programOf } from './built-source';
import { refusedFolders } from './refused-folders';
import { refusedModules } from './refused-modules';
import { skippedFiles } from './skipped-files';

/** Only TypeScript's own reader supports UTF-16, and only with a byte-order mark. */
function refusedEncodings({ entries, files, encodings }: BuiltSource): FileProblem[] {
  const roots = entries.map(({ path }) => path);
  return programOf(roots, files)
    .filter((path) => {
      const { name = '', hasMark = false } = encodings.get(path) ?? {};
      return name.startsWith('utf-16') && !(hasMark && isTypeScript(path));
    })
    .map((path) =>
      refusal(path, undefined, 'The vendor’s build cannot read UTF-16. Save it as UTF-8.', {
        label: 'Save as UTF-8',
        toUtf8: true,
      }),
    );
}

export async function buildProblems(source: BuiltSource): Promise<FileProblem[]> {
  const isUnreported = ({ file, line }: FileProblem): boolean =>
    !source.set.fileProblems.some(
      (known) => known.file === file && known.line === line && known.rule === 'broken-file',
    );
  return [
    ...(await refusedFolders(source)),
    ...refusedEncodings(source),
    ...(await refusedModules(source)).filter(isUnreported),
    ...skippedFiles(source),
  ];
}
