import { FileJson, FolderOpen } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { setBase } from '../../../document/edits/test-pages';
import type { BaseChoice } from '../../../document/records';
import { sameJson } from '../../../prefab/common/json';
import { countOf } from '../../../prefab/common/names';
import { quote } from '../../../prefab/common/quoting';
import { Notice } from '../../../ui/Notice';
import { Picker } from '../../../ui/Picker';
import type { Choice } from '../../../ui/picker-props';
import type { BaseSet } from '../../state/base-set';
import { useDocValue, useSession, useSetValue } from '../../state/hooks';
import { Field } from '../../widgets/form';
import { DraftInput } from '../../widgets/inputs';
import { Modal } from '../../widgets/Modal';
import { useServer } from '../linked-folder/server-store';
import { chooseFiles } from '../workspace/browser-files';
import { refreshSets, useWorkspace } from '../workspace/workspace';
import { givenBaseOf } from './follow-base';

function stateOf(base: BaseSet | undefined): string {
  if (!base) return 'There is none, so test pages and pop-ups use the starter set.';
  if (base.failure) return `${quote(base.name)}: ${base.failure}`;
  if (!base.set) return `Reading ${quote(base.name)}…`;
  const { doc, assets } = base.set;
  return `${quote(base.name)} is the base, with ${countOf(doc.read.set().children.length, 'prefab')} and ${countOf(assets.components?.length ?? 0, 'component')}.`;
}

export function BaseDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const session = useSession();
  const { open, sets } = useWorkspace();
  const isLinked = useServer(({ linkedSetId }) => linkedSetId === open?.id);
  const chosen = useSetValue(({ base }) => base);
  const base = useDocValue(({ status }) => status.base);
  const given = open && givenBaseOf(open);
  useEffect(() => void refreshSets(), []);

  const choose = (choice: BaseChoice | undefined): void =>
    session.edit('Change the base set', (draft) => setBase(draft, choice));
  const choices: Choice<BaseChoice | undefined>[] = [
    { value: undefined, label: 'None' },
    ...sets
      .filter(({ id }) => id !== open?.id)
      .map(({ id, name }) => ({ value: { name, setId: id }, label: name })),
  ];
  const chosenName = chosen && 'name' in chosen ? chosen.name : undefined;
  const footer = (
    <button type="button" className="button primary" onClick={onClose}>
      Done
    </button>
  );

  return (
    <Modal title="Base set" size="medium" onClose={onClose} footer={footer}>
      <p>
        An add-on is installed on top of another set, usually the vendor’s. Choose that set to use
        its prefabs on test pages and in pop-ups. It is only read, and where both have a name, yours
        counts.
      </p>
      {given && 'path' in given ? (
        <div className="row">
          <p className="grow">
            This run has <code>--base {given.path}</code>.
          </p>
          {isLinked && (
            <button
              type="button"
              className="button"
              disabled={sameJson(given, chosen)}
              onClick={() => choose(given)}
            >
              {sameJson(given, chosen) ? 'It is in the settings' : 'Keep it in the settings'}
            </button>
          )}
        </div>
      ) : (
        <div className="fields roomy">
          {isLinked && (
            <Field
              label="On disk"
              note="A folder or zip, from the set’s folder. Its source is run, as your own is."
            >
              <DraftInput
                label="Path of the base set"
                placeholder="../material-ui-component-set"
                value={chosen && 'path' in chosen ? chosen.path : ''}
                onCommit={(path) => choose(path === '' ? undefined : { path })}
              />
            </Field>
          )}
          <Field label="In this browser">
            <Picker
              label="Base set in this browser"
              choices={choices}
              current={chosenName ?? 'None'}
              isChosen={(each) => (each && 'name' in each ? each.name : undefined) === chosenName}
              onPick={choose}
            />
          </Field>
          <Field label="Or open one">
            <div className="row">
              <button
                type="button"
                className="button"
                onClick={() => chooseFiles('folder', 'base')}
              >
                <FolderOpen />
                Folder…
              </button>
              <button type="button" className="button" onClick={() => chooseFiles('files', 'base')}>
                <FileJson />
                Files or zip…
              </button>
            </div>
          </Field>
        </div>
      )}
      <div role="status">
        <Notice tone={base?.failure ? 'warning' : 'info'}>{stateOf(base)}</Notice>
      </div>
    </Modal>
  );
}
