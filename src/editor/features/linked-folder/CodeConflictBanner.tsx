import { GitCompareArrows } from 'lucide-react';
import type { ReactElement } from 'react';
import { isInConflict, rebaseCode, textInFile } from '../../../document/edits/code';
import { mergedText } from '../../../set/files/merge-text';
import { baseName } from '../../../set/files/paths';
import { useDocValue, useSession, useSetValue } from '../../state/hooks';

/** For the file of a component or global interaction that has changed both here and on disk. */
export function CodeConflictBanner(): ReactElement | undefined {
  const session = useSession();
  const assets = useDocValue(({ status }) => status.readAssets);
  const edit = useSetValue(({ code }) => code)?.find((each) => isInConflict(assets, each));
  if (!edit) return undefined;
  const { path, original, text } = edit;
  const theirs = textInFile(assets, edit);
  const merged =
    original !== null && text !== null && theirs !== null
      ? mergedText(original, text, theirs)
      : undefined;
  const choice = (label: string, chosen: string | null): ReactElement => (
    <button
      type="button"
      className="button"
      onClick={() =>
        session.edit(`Choose a version of ${baseName(path)}`, (draft) =>
          rebaseCode(draft, assets, path, chosen),
        )
      }
    >
      {label}
    </button>
  );
  return (
    <div className="banner warning" role="alert">
      <GitCompareArrows />
      <span className="grow">
        You have {text === null ? 'deleted' : 'edited'} {path}, and it has{' '}
        {theirs === null ? 'been removed' : 'changed'} on disk.
      </span>
      {merged !== undefined && choice('Keep both', merged)}
      {choice('Keep mine', text)}
      {choice('Take the folder’s', theirs)}
    </div>
  );
}
