import { AppWindow, Ellipsis, FileCode, Lock, LockOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { lacksPartialField } from '../../../document/popup/edits';
import type { NodeRecord } from '../../../document/records';
import { nodeKind, nodeLabel, nodeTypeName } from '../../../prefab/fields';
import { viewNode } from '../../../prefab/views';
import { fieldSetter } from '../../state/field-edits';
import { useLiveDoc, useOwnProblems, useSession, useView } from '../../state/hooks';
import { codeOfSelection, hasOwnCode, showCode } from '../../state/open-code';
import { addFieldForPartial } from '../../state/partial-field';
import { TabbedPanel } from '../../widgets/choices';
import { Field } from '../../widgets/form';
import { NodeGlyph } from '../../widgets/glyphs';
import { IconButton } from '../../widgets/IconButton';
import { Menu } from '../../widgets/Menu';
import { OtherFields } from '../../widgets/OtherFields';
import { NodeMenuItems } from '../commands/CommandControls';
import { PartialPicker } from '../option-fields/controls/app-controls';
import { ExposeButton } from '../option-fields/ExposeButton';
import { useSampleIdNote } from '../option-fields/OptionField';
import { ProblemNotices } from '../problems/ProblemNotices';
import { DefinitionView } from './definition/DefinitionView';
import { ValuesView } from './ValuesView';

const TABS = [
  { value: 'values', label: 'Values' },
  { value: 'definition', label: 'Definition' },
] as const;

/** A constant element, so that React skips it when a key press renders the inspector. */
const ACTIONS = (
  <Menu trigger={<IconButton icon={Ellipsis} label="Node actions" />}>
    <NodeMenuItems />
  </Menu>
);

function PartialView({ node }: { readonly node: NodeRecord }): ReactElement {
  const session = useSession();
  return (
    <>
      <div className="fields padded">
        <p className="hint">
          A slot for one of the application’s partials. Leave it empty and let the prefab’s pop-up
          fill it.
        </p>
        <Field
          label="Partial"
          action={<ExposeButton target={{ nodeId: node.id }} label="Partial" />}
          note={useSampleIdNote(node.fields.partialId)}
        >
          <PartialPicker
            label="Partial"
            value={viewNode(node.fields).partialId}
            onChange={fieldSetter(session, node.id, ['partialId'], 'the partial')}
          />
        </Field>
        {session === session.root && lacksPartialField(session.doc.read, node.id) && (
          <button
            type="button"
            className="button"
            onClick={() => addFieldForPartial(session, node.id)}
          >
            <AppWindow /> Ask for it in the pop-up
          </button>
        )}
      </div>
      {!session.isResult && <OtherFields record={node} handled={['type', 'partialId', 'ref']} />}
    </>
  );
}

export function NodeInspector({ node }: { readonly node: NodeRecord }): ReactElement {
  const session = useSession();
  // Links show other nodes' values, so any edit may change what is shown here.
  useLiveDoc();
  const tab = useView(({ nodeTab }) => nodeTab);
  const problems = useOwnProblems(node);
  const isLocked = useView(() => session.isLocked(node.id));
  const label = nodeLabel(node.fields);
  const typeName = nodeTypeName(node.fields);
  const isPartial = nodeKind(node.fields) === 'PARTIAL';
  const body = (content: ReactElement): ReactElement => (
    <div className="inspector-body">
      {content}
      <ProblemNotices problems={problems} />
    </div>
  );
  return (
    <>
      <header className="inspector-header">
        <NodeGlyph node={node.fields} />
        <h2 className="truncate">{label}</h2>
        <span className="grow truncate faint">{label !== typeName && typeName}</span>
        {session.isResult && nodeKind(node.fields) === 'WRAPPER' && (
          <button
            type="button"
            className="button small"
            onClick={() => session.setLocked(node.id, !isLocked)}
          >
            {isLocked ? <LockOpen /> : <Lock />} {isLocked ? 'Unlock' : 'Lock'}
          </button>
        )}
        {hasOwnCode(session, 'component', viewNode(node.fields).name) && (
          <button
            type="button"
            className="button quiet small"
            title="Edit the code of this component"
            onClick={() => showCode(session, codeOfSelection(session))}
          >
            <FileCode /> Code
          </button>
        )}
        {ACTIONS}
      </header>
      {isPartial || session.isResult ? (
        body(isPartial ? <PartialView node={node} /> : <ValuesView node={node} />)
      ) : (
        <TabbedPanel
          label="Views of the node"
          choices={TABS}
          value={tab}
          onChange={(nodeTab) => session.view.setState({ nodeTab, reveal: undefined })}
        >
          {body(
            tab === 'values' ? (
              <ValuesView node={node} />
            ) : (
              <DefinitionView node={node} problems={problems} />
            ),
          )}
        </TabbedPanel>
      )}
    </>
  );
}
