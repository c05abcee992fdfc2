import { FileCode } from 'lucide-react';
import type { ReactElement } from 'react';
import { editAt } from '../../../document/code-edit';
import { asObject, asText } from '../../../prefab/common/json';
import { codeRoleSchema, listOf } from '../../../set/files/code-files';
import { useSession } from '../../state/hooks';
import { showCode } from '../../state/open-code';
import type { CodeSpot, Session } from '../../state/session';
import { isOfPrefab, type Problem } from '../../state/set-problems';

function spotOf({ root }: Session, problem: Problem): CodeSpot | undefined {
  if (isOfPrefab(problem)) return undefined;
  const {
    ofFile,
    line,
    path: [list, index, part],
  } = problem;
  if (ofFile) {
    const isCode =
      root.status.readAssets.codeFiles?.some(({ path }) => path === ofFile.file) ||
      editAt(root.doc.read.set().code, ofFile.file);
    return isCode ? { path: ofFile.file, line: ofFile.line } : undefined;
  }
  const role = codeRoleSchema.options.find((each) => listOf(each) === list);
  const name = role && asText(asObject(root.assets[listOf(role)]?.[Number(index)]).name);
  return role && { role, name, line, part: line === undefined ? undefined : String(part) };
}

/** Opens the code, for a problem in the file of a component or global interaction. */
export function CodeButton({ problem }: { readonly problem: Problem }): ReactElement | undefined {
  const session = useSession();
  const spot = spotOf(session, problem);
  return (
    spot && (
      <button type="button" className="button small" onClick={() => showCode(session, spot)}>
        <FileCode /> Code
      </button>
    )
  );
}
