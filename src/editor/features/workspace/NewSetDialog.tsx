import type { ReactElement } from 'react';
import { NO_ASSETS } from '../../../set/files/component-set';
import { NameDialog } from '../../widgets/NameDialog';
import { mayLeaveOpenSet, storeAndShowSet } from './workspace';

export function NewSetDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const create = async (name: string): Promise<void> => {
    onClose();
    if (await mayLeaveOpenSet())
      await storeAndShowSet({ name, prefabs: [], fileProblems: [], assets: NO_ASSETS });
  };
  return (
    <NameDialog
      title="New set"
      placeholder="My components"
      noteFor={() => (
        <>
          It starts empty, in this browser, and Export gives it as a folder that builds. To start
          one in a folder on disk, run <code>prefab-editor FOLDER --new</code>.
        </>
      )}
      onCreate={create}
      onClose={onClose}
    />
  );
}
