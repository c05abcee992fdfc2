import type { ReactElement } from 'react';
import type { LiveProblem } from '../../../../document/live-checks';
import type { NodeRecord } from '../../../../document/records';
import { nodeKind, nodeTypeName } from '../../../../prefab/fields';
import { viewNode } from '../../../../prefab/views';
import { fieldSetter, textSetter } from '../../../state/field-edits';
import { useSession } from '../../../state/hooks';
import { Field } from '../../../widgets/form';
import { TextInput } from '../../../widgets/inputs';
import { OtherFields } from '../../../widgets/OtherFields';
import { TextPicker } from '../../../widgets/TextPicker';
import { CategoryList } from './CategoryList';
import { OptionList } from './OptionList';

const WRAPPER_KEYS = ['type', 'label', 'options', 'optionCategories', 'descendants'];
const COMPONENT_KEYS = [...WRAPPER_KEYS, 'name', 'ref', 'style'];

export function DefinitionView({
  node,
  problems,
}: {
  readonly node: NodeRecord;
  readonly problems: readonly LiveProblem[];
}): ReactElement {
  const session = useSession();
  const { components, knowsComponents } = session.catalog;
  const isComponent = nodeKind(node.fields) === 'COMPONENT';
  return (
    <>
      <div className="fields padded">
        <Field label="Label">
          <TextInput
            label="Node label"
            value={viewNode(node.fields).label}
            placeholder={nodeTypeName(node.fields)}
            onChange={textSetter(session, node.id, ['label'], 'label')}
          />
        </Field>
        {isComponent && (
          <Field label="Component">
            <TextPicker
              label="Component"
              value={viewNode(node.fields).name}
              choices={[...components.keys()].sort()}
              allowsOwn={!knowsComponents}
              onChange={fieldSetter(session, node.id, ['name'], 'component')}
            />
          </Field>
        )}
      </div>
      <OptionList node={node} problems={problems} />
      <CategoryList node={node} problems={problems} />
      <OtherFields record={node} handled={isComponent ? COMPONENT_KEYS : WRAPPER_KEYS} />
    </>
  );
}
