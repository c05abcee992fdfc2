import { type ReactElement, useMemo, useState } from 'react';
import { assemble, createDoc } from '../../../../document/convert';
import { addChild } from '../../../../document/edits/add-child';
import { isAskedOnAdding } from '../../../../document/edits/adding-options';
import type { Id } from '../../../../document/records';
import { selfAndAncestors } from '../../../../document/tree';
import { asFragment, templateName, templatesIn } from '../../../../prefab/child-templates';
import type { JsonObject } from '../../../../prefab/common/json';
import { optionsOf } from '../../../../prefab/fields';
import { isModelOption } from '../../../../prefab/option-types';
import { type OptionFields, viewNode, viewOption, viewTemplates } from '../../../../prefab/views';
import { withInherited } from '../../../../sample-app/inherit';
import { Picker } from '../../../../ui/Picker';
import { SessionContext, useLiveDoc, useSession } from '../../../state/hooks';
import { sampleAppOf } from '../../../state/sample-app';
import { Session } from '../../../state/session';
import { Field } from '../../../widgets/form';
import { Modal } from '../../../widgets/Modal';
import { type DialogProps, optionsWithin } from './marked-options';

/** A session for the child that is being filled in. Its holder node carries the models around the parent. */
function draftChild(
  session: Session,
  parentId: Id,
  fragment: JsonObject,
): { draft: Session; holderId: Id } {
  const options = selfAndAncestors(session.doc.read, parentId).flatMap(({ fields }) =>
    optionsOf(fields).filter(isModelOption),
  );
  const doc = createDoc('Child', [
    { prefab: { structure: [{ options, descendants: fragment.structure }] }, isPartial: false },
  ]);
  const [holderId = ''] = doc.read.prefab(doc.read.set().children[0] ?? '').children;
  return { draft: new Session(doc, session.assets, { parent: session, isResult: true }), holderId };
}

interface QuestionsProps extends Pick<DialogProps, 'OptionField'> {
  readonly holderId: Id;
  readonly asksProperty: boolean;
}

function Questions({ holderId, asksProperty, OptionField }: QuestionsProps): ReactElement {
  const doc = useLiveDoc();
  const isSource = (option: OptionFields): boolean =>
    option.type === 'PROPERTY' && viewOption(option).optionRef.id !== '';
  const marked = optionsWithin(
    doc,
    holderId,
    (option, { fields }) =>
      viewOption(option).showInAddChild || isSource(option) || isAskedOnAdding(fields, option),
  );
  const property = asksProperty
    ? optionsWithin(doc, holderId, ({ type }) => type === 'PROPERTY').slice(0, 1)
    : [];
  const asked = [
    ...property,
    ...marked.filter(
      ({ node, index }) => node !== property[0]?.node || index !== property[0].index,
    ),
  ];
  return (
    <>
      {asked.map(({ node, index }) => (
        <OptionField key={`${node.id} ${index}`} node={node} index={index} isBare />
      ))}
      {asked.length === 0 && <p className="hint">This child has nothing to fill in.</p>}
    </>
  );
}

export function AddChildDialog({
  title,
  parentId,
  value,
  OptionField,
  onClose,
}: DialogProps): ReactElement {
  const session = useSession();
  const [templates] = useState(() => templatesIn(value));
  const { addChildWizardType, reconfigureWizardType } = viewTemplates(value);
  const [position, setPosition] = useState(0);
  const fragment = useMemo(() => asFragment(templates[position] ?? {}), [templates, position]);
  const { draft, holderId } = useMemo(
    () => draftChild(session, parentId, fragment),
    [session, parentId, fragment],
  );
  const add = (): void => {
    const { descendants } = withInherited(
      viewNode(assemble(draft.doc.read, holderId)).json,
      sampleAppOf(session),
      false,
    );
    session.edit(title, (edit) =>
      addChild(edit, parentId, { ...fragment, structure: descendants }),
    );
    onClose();
  };
  const footer = (
    <>
      <button type="button" className="button" onClick={onClose}>
        Cancel
      </button>
      <button type="button" className="button primary" onClick={add}>
        Add
      </button>
    </>
  );
  return (
    <Modal title={title} onClose={onClose} footer={footer}>
      <div className="fields roomy">
        {templates.length > 1 && (
          <Field label="Child">
            <Picker
              label="Child"
              choices={templates.map((template, index) => ({
                value: index,
                label: templateName(template),
              }))}
              isChosen={(index) => index === position}
              onPick={setPosition}
            />
          </Field>
        )}
        <SessionContext.Provider key={draft.status.id} value={draft}>
          <Questions
            holderId={holderId}
            OptionField={OptionField}
            asksProperty={/^Propert/.test(addChildWizardType || reconfigureWizardType)}
          />
        </SessionContext.Provider>
      </div>
    </Modal>
  );
}
