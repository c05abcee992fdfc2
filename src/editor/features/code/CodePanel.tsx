import { ArrowLeft, Code, Ellipsis, Plus, Trash2, Undo2 } from 'lucide-react';
import { type ReactElement, useLayoutEffect, useMemo } from 'react';
import { editAt, isPending } from '../../../document/code-edit';
import { setCodeText } from '../../../document/edits/code';
import { usesOf } from '../../../document/uses';
import { countOf } from '../../../prefab/common/names';
import { quote } from '../../../prefab/common/quoting';
import { prefabName } from '../../../prefab/fields';
import { baseName } from '../../../set/files/paths';
import { Picker } from '../../../ui/Picker';
import { ask, showToast } from '../../state/feedback';
import { useDocValue, useLiveDoc, useSession, useView } from '../../state/hooks';
import { useLayout } from '../../state/layout-store';
import { showPrefab } from '../../state/mode-store';
import { showCode } from '../../state/open-code';
import type { CodeSpot } from '../../state/session';
import { EmptyState } from '../../widgets/form';
import { PrefabGlyph } from '../../widgets/glyphs';
import { IconButton } from '../../widgets/IconButton';
import { Menu, MenuItem } from '../../widgets/Menu';
import { type EditableFile, editableFilesOf, startOfPart } from './editable-files';
import { FileEditor } from './FileEditor';
import { OptionOffers } from './OptionOffers';

const GROUPS = { component: 'Components', interaction: 'Global interactions' };

function UsedBy({ file: { role, name } }: { readonly file: EditableFile }): ReactElement {
  const session = useSession();
  const [tree, prefabs] = [
    useDocValue(({ status }) => status.tree),
    useDocValue(({ status }) => status.prefabs),
  ];
  const uses = useMemo(
    () => usesOf((role === 'component' ? tree : prefabs).read, role, name),
    [tree, prefabs, role, name],
  );
  const prefabId = useView((view) => view.prefabId);
  if (uses.length === 0) return <span className="faint fixed">No prefab uses it</span>;
  return (
    <Picker
      label="Prefabs that use it"
      choices={uses.map((use) => ({
        value: use,
        label: prefabName(use.prefab.fields),
        icon: <PrefabGlyph icon={use.prefab.fields.icon} />,
        hint:
          role === 'interaction'
            ? undefined
            : use.nodes.length > 0
              ? countOf(use.nodes.length, 'node')
              : 'as a child',
      }))}
      isChosen={({ prefab }) => prefab.id === prefabId}
      onPick={({ prefab, nodes }) => showPrefab(session, nodes[0]?.id ?? prefab.id)}
      trigger={
        <button type="button" className="button quiet small">
          Used by {countOf(uses.length, 'prefab')}
        </button>
      }
    />
  );
}

function FileMenu({ file }: { readonly file: EditableFile }): ReactElement {
  const session = useSession();
  const { path, role, name } = file;
  const edit = editAt(session.doc.read.set().code, path);
  const remove = async (): Promise<void> => {
    const points = usesOf(session.doc.read, role, name).map(({ prefab }) =>
      prefabName(prefab.fields),
    );
    if (
      points.length > 0 &&
      !(await ask({
        title: `Delete ${quote(name)}?`,
        text: 'These prefabs use it, and will have an error until you take it out of them:',
        points,
        action: 'Delete',
      }))
    )
      return;
    session.edit(`Delete ${name}`, (draft) => setCodeText(draft, file, null));
    showToast(`Deleted ${quote(name)}. Undo brings it back.`);
  };
  return (
    <Menu trigger={<IconButton icon={Ellipsis} label="File actions" />}>
      <MenuItem
        icon={Plus}
        label="New component…"
        movesFocus
        onSelect={() => useLayout.setState({ dialog: 'newComponent' })}
      />
      <MenuItem
        icon={Undo2}
        label="Revert this file"
        disabled={!edit || !isPending(edit) || edit.original === null}
        onSelect={() =>
          session.edit(`Revert ${name}`, (draft) =>
            setCodeText(draft, file, edit?.original ?? null),
          )
        }
      />
      <MenuItem icon={Trash2} label={`Delete the ${role}`} onSelect={() => void remove()} />
    </Menu>
  );
}

/** Edits the file of a component or global interaction. Replaces the left column. */
export function CodePanel({ spot }: { readonly spot: CodeSpot }): ReactElement {
  const session = useSession();
  useLiveDoc();
  const files = editableFilesOf(session);
  const { role, name, part, line = 1 } = spot;
  const file = files.find((each) =>
    spot.path === undefined
      ? (role ?? each.role) === each.role && (name ?? each.name) === each.name
      : each.path === spot.path,
  );
  const isSettled = spot.path !== undefined && part === undefined;
  // Pin the spot to a path and a line, since typing can change the name and move the part.
  useLayoutEffect(() => {
    if (file && !isSettled)
      showCode(session, {
        path: file.path,
        line: (part === undefined ? 1 : startOfPart(session, file, part)) + line - 1,
      });
  });
  const at = useMemo(() => ({ line: spot.line ?? 1 }), [spot]);
  return (
    <>
      <header className="code-bar">
        <IconButton
          icon={ArrowLeft}
          label="Close the code"
          onClick={() => showCode(session, undefined)}
        />
        <Picker
          label="File"
          placeholder="Choose a file"
          choices={files.map(({ path, role, name }) => ({
            value: path,
            label: name,
            group: GROUPS[role],
            keywords: path,
          }))}
          isChosen={(path) => path === file?.path}
          movesFocus
          onPick={(path) => showCode(session, { path })}
        />
        <span className="grow truncate faint" title={file?.path}>
          {file &&
            (file.standsFor === undefined ? baseName(file.path) : 'Written from its built code')}
        </span>
        {file && <UsedBy file={file} />}
        {file && <FileMenu file={file} />}
      </header>
      {file ? (
        <FileEditor key={file.path} file={file} spot={at} />
      ) : (
        <EmptyState icon={Code} title="No file is open">
          <button
            type="button"
            className="button"
            onClick={() => useLayout.setState({ dialog: 'newComponent' })}
          >
            <Plus /> New component…
          </button>
        </EmptyState>
      )}
      {file?.role === 'component' && <OptionOffers file={file} />}
    </>
  );
}
