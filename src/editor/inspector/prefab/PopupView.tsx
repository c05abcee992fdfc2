import { AppWindow, Code, FlaskConical, Plus, Trash2 } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import type { PrefabRecord } from '../../../document/records';
import { asText } from '../../../prefab/json';
import { gestureFor } from '../../session/field-edits';
import { useSession } from '../../session/hooks';
import { startTestDrop } from '../../test-drop/test-drop';
import { EmptyState } from '../../widgets/form';
import { IconButton } from '../../widgets/IconButton';
import { TextInput } from '../../widgets/inputs';
import { Modal } from '../../widgets/Modal';
import { setPopup } from '../../../document/edits/prefabs';
import { describeError } from '../../../ui/ErrorBoundary';
import { Notice } from '../../../ui/Notice';

/** Asks for a partial for each empty Partial node, and otherwise just confirms. */
const FIRST_POPUP = `({ prefab, save, close, components }) => {
  const { Header, Content, Field, Footer, PartialSelector, Text } = components;
  const findPartials = (nodes) =>
    nodes.flatMap((node) => (node.type === 'PARTIAL' ? [node] : findPartials(node.descendants)));
  const partials = findPartials(prefab.structure);
  const [partialIds, setPartialIds] = React.useState({});

  const place = () => {
    partials.forEach((partial, index) => {
      partial.partialId = partialIds[index] || '';
    });
    save(prefab);
  };

  return (
    <>
      <Header title={prefab.name} onClose={close} />
      <Content>
        {partials.map((_, index) => (
          <Field key={index} label={\`Partial \${index + 1}\`}>
            <PartialSelector
              value={partialIds[index] || ''}
              onChange={(id) => setPartialIds({ ...partialIds, [index]: id })}
            />
          </Field>
        ))}
        {partials.length === 0 && (
          <Field>
            <Text>Add this to the page?</Text>
          </Field>
        )}
      </Content>
      <Footer onSave={place} onClose={close} />
    </>
  );
}`;

/** Code that does not compile is stored as it is, so that nothing typed is lost. */
function tryCompiling(
  compile: ((source: string) => string) | undefined,
  source: string,
): { compiled: string; fault?: string } {
  try {
    return { compiled: source === '' ? '' : (compile?.(source) ?? source) };
  } catch (error) {
    return { compiled: source, fault: describeError(error) };
  }
}

export function PopupView({ prefab }: { readonly prefab: PrefabRecord }): ReactElement {
  const session = useSession();
  const [isEditing, setEditing] = useState(false);
  const code = prefab.popupSource ?? asText(prefab.fields.beforeCreate);
  const [compile, setCompile] = useState<(source: string) => string>();
  const { fault } = useMemo(() => tryCompiling(compile, code), [compile, code]);
  const setCode = (text: string, isTyping?: boolean): void => {
    const source = prefab.popupSource === undefined || text === '' ? undefined : text;
    const next = source === undefined ? text : tryCompiling(compile, source).compiled;
    session.edit(
      'Change the pop-up',
      (draft) => setPopup(draft, prefab.id, next, source),
      gestureFor(isTyping, prefab.id, 'popup'),
    );
  };
  const edit = async (): Promise<void> => {
    const { compilePopupSource } = await import('../../../code/compile');
    setCompile(() => compilePopupSource);
    setEditing(true);
  };
  if (code === '' && !isEditing) {
    return (
      <EmptyState icon={AppWindow} title="No pop-up">
        A pop-up asks the builder for settings before the prefab is placed. It is also how a Partial
        gets filled.
        <button type="button" className="button" onClick={() => setCode(FIRST_POPUP)}>
          <Plus /> Add a pop-up
        </button>
      </EmptyState>
    );
  }
  return (
    <div className="fields padded">
      <div className="row">
        <button type="button" className="button" onClick={() => startTestDrop(session)}>
          <FlaskConical /> Run it
        </button>
        <button type="button" className="button" onClick={() => void edit()}>
          <Code /> Edit code
        </button>
        <span className="grow" />
        <IconButton icon={Trash2} label="Remove the pop-up" onClick={() => setCode('')} />
      </div>
      <pre className="code code-preview" tabIndex={0}>
        {code}
      </pre>
      {isEditing && (
        <Modal
          title="beforeCreate"
          size="large"
          onClose={() => setEditing(false)}
          footer={
            <button type="button" className="button primary" onClick={() => setEditing(false)}>
              Done
            </button>
          }
        >
          <p className="hint">
            One function, with JSX if you like. It is stored as text, so it can use only its
            arguments and React.
          </p>
          <div className="code code-area">
            <TextInput label="Pop-up code" value={code} multiline onChange={setCode} />
          </div>
          {fault && <Notice tone="error">{fault}</Notice>}
        </Modal>
      )}
    </div>
  );
}
