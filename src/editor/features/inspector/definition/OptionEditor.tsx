import type { ReactElement } from 'react';
import { addCategory, setCategoryOf } from '../../../../document/edits/categories';
import { handWrittenPopupOf } from '../../../../document/edits/clean-up';
import { retarget } from '../../../../document/edits/expose';
import {
  changeOptionType,
  optionAt,
  relabelWithKey,
  renameOptionKey,
  whyKeyIsRefused,
} from '../../../../document/edits/options';
import { targetOf } from '../../../../document/links';
import type { NodeRecord } from '../../../../document/records';
import { componentOf } from '../../../../prefab/catalog';
import { humanize } from '../../../../prefab/common/names';
import { quote } from '../../../../prefab/common/quoting';
import { categoryIndexOf, isLink, nodeLabel, optionLabel } from '../../../../prefab/fields';
import { choicesOf, controlKindsFor, valueOf } from '../../../../prefab/option-types';
import { codeMentions } from '../../../../prefab/references';
import { type OptionFields, viewNode, viewOption } from '../../../../prefab/views';
import { Picker } from '../../../../ui/Picker';
import { removeWithConfirmation } from '../../../state/confirm-removal';
import { showToast } from '../../../state/feedback';
import { fieldSetter, gestureFor, textSetter } from '../../../state/field-edits';
import { useSession } from '../../../state/hooks';
import type { Session } from '../../../state/session';
import { Field } from '../../../widgets/form';
import { DraftInput, TextInput } from '../../../widgets/inputs';
import { TextPicker } from '../../../widgets/TextPicker';
import { isWideControl, ValueControl } from '../../option-fields/controls/ValueControl';
import { shownOption, valueSetter } from '../../option-fields/shown-option';
import { ChoicesEditor } from './ChoicesEditor';
import { ConditionFields } from './ConditionFields';
import { linkChoices } from './LinkPicker';
import { SettingFields } from './SettingFields';
import { TYPE_CHOICES } from './type-choices';

interface OptionProps {
  readonly node: NodeRecord;
  readonly index: number;
}

function renameKey(session: Session, { node, index }: OptionProps, to: string): void {
  const { read } = session.doc;
  const from = viewOption(optionAt(read, node.id, index)).key;
  session.edit('Rename key', (draft) => renameOptionKey(draft, node.id, index, to));
  // Renaming does not rewrite code, so tell the user which code still uses the old key.
  const component = componentOf(session.catalog, node.fields);
  if (component?.readKeys().includes(from)) {
    showToast(`The code of ${component.name} still reads ${quote(from)}.`);
  } else if (codeMentions(handWrittenPopupOf(read, node.prefabId), from)) {
    showToast(`The pop-up’s code still mentions ${quote(from)}.`);
  }
}

function TargetField({
  node,
  index,
  link,
}: OptionProps & { readonly link: OptionFields }): ReactElement {
  const session = useSession();
  const { read } = session.doc;
  const target = targetOf(read, node, link);
  const option =
    target?.optionIndex === undefined
      ? ''
      : ` › ${optionLabel(optionAt(read, target.nodeId, target.optionIndex))}`;
  return (
    <Field label="Links to">
      <Picker
        label="Links to"
        choices={() =>
          linkChoices(read, node.id).filter(
            ({ value }) => (value.optionIndex === undefined) === (link.type === 'LINKED_PARTIAL'),
          )
        }
        isChosen={({ nodeId, optionIndex }) =>
          nodeId === target?.nodeId && optionIndex === target.optionIndex
        }
        current={target && nodeLabel(read.node(target.nodeId).fields) + option}
        placeholder="Nothing: choose a target"
        onPick={(picked) =>
          session.edit('Change a link', (draft) => retarget(draft, node.id, index, picked))
        }
      />
    </Field>
  );
}

function CategoryField({
  node,
  optionKey,
}: {
  readonly node: NodeRecord;
  readonly optionKey: string;
}): ReactElement {
  const session = useSession();
  const categories = viewNode(node.fields).optionCategories.map(({ label }, value) => ({
    value,
    label,
  }));
  const pick = (picked: number | 'new'): void => {
    if (picked !== 'new')
      return session.edit('Change category', (draft) =>
        setCategoryOf(draft, node.id, optionKey, picked),
      );
    const position = session.edit('Add category', (draft) =>
      addCategory(draft, node.id, optionKey),
    );
    session.select(node.id, ['optionCategories', position]);
  };
  return (
    <Field label="Category">
      <Picker<number | 'new'>
        label="Category"
        choices={[
          { value: -1, label: 'None' },
          ...categories,
          { value: 'new', label: 'New category…' },
        ]}
        isChosen={(position) => position === categoryIndexOf(node.fields, optionKey)}
        onPick={pick}
      />
    </Field>
  );
}

const controlLabel = (as: string): string => (as === 'BUTTONGROUP' ? 'Button group' : humanize(as));

interface OptionEditorProps extends OptionProps {
  /** Set for a new option, whose label gets the focus and whose key follows the label. */
  readonly onKeyFollowed?: (key: string) => void;
}

export function OptionEditor({ node, index, onKeyFollowed }: OptionEditorProps): ReactElement {
  const session = useSession();
  const { read } = session.doc;
  const option = optionAt(read, node.id, index);
  const path = ['options', index];
  const { type } = viewOption(option);
  const as = viewOption(option).configuration.as;
  const controlKinds = controlKindsFor(type);
  const shown = isLink(option) ? undefined : shownOption(read, node, index);
  const relabel = (label: string, isTyping?: boolean): void => {
    if (!onKeyFollowed)
      return fieldSetter(session, node.id, [...path, 'label'], 'label')(label, isTyping);
    session.edit(
      'Change label',
      (draft) => relabelWithKey(draft, node.id, index, label),
      gestureFor(isTyping, node.id, ...path, 'label'),
    );
    onKeyFollowed(viewOption(optionAt(read, node.id, index)).key);
  };
  const changeType = (to: string): void =>
    void removeWithConfirmation(session, {
      action: 'Retype',
      subject: quote(optionLabel(option)),
      edit: (draft) => changeOptionType(draft, node.id, index, to),
    });
  return (
    <>
      <Field label="Label">
        <TextInput
          label="Option label"
          value={viewOption(option).label}
          autoFocus={onKeyFollowed !== undefined}
          onChange={relabel}
        />
      </Field>
      <Field label="Key">
        <DraftInput
          label="Key"
          isCode
          value={viewOption(option).key}
          whyRefused={(key) => whyKeyIsRefused(read, node.id, index, key)}
          onCommit={(key) => renameKey(session, { node, index }, key)}
        />
      </Field>
      {isLink(option) && node.fields.type === 'WRAPPER' ? (
        <TargetField node={node} index={index} link={option} />
      ) : (
        <Field label="Type">
          <TextPicker label="Type" value={type} choices={TYPE_CHOICES} onChange={changeType} />
        </Field>
      )}
      {(controlKinds.length > 0 || as !== '') && (
        <Field label="Shown as">
          <TextPicker
            label="Shown as"
            value={as}
            none={isLink(option) ? 'Its target' : 'Standard'}
            choices={controlKinds.map((value) => ({ value, label: controlLabel(value) }))}
            onChange={textSetter(session, node.id, [...path, 'configuration', 'as'], 'control')}
          />
        </Field>
      )}
      {(type === 'CUSTOM' || choicesOf(option).length > 0 || (isLink(option) && as !== '')) && (
        <ChoicesEditor node={node} index={index} />
      )}
      {shown && (
        <Field label="Default" stacked={isWideControl(option, option.value)}>
          <ValueControl
            label="Default"
            option={option}
            node={node}
            value={valueOf(option)}
            onChange={valueSetter(session, shown)}
          />
        </Field>
      )}
      <CategoryField node={node} optionKey={viewOption(option).key} />
      <ConditionFields
        node={node}
        path={[...path, 'configuration', 'condition']}
        ownKey={option.key}
      />
      <SettingFields node={node} index={index} />
    </>
  );
}
