import { ListTree, Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { componentNames, fragmentFor } from '../../../../document/edits/palette';
import { templateName, templatesIn } from '../../../../prefab/child-templates';
import type { Json } from '../../../../prefab/common/json';
import { optionsOf } from '../../../../prefab/fields';
import { viewPrefab, viewTemplates } from '../../../../prefab/views';
import { Picker } from '../../../../ui/Picker';
import { useSession } from '../../../state/hooks';
import { editTemplate } from '../../../state/template-editing';
import { IconButton } from '../../../widgets/IconButton';
import type { ControlProps } from './control-props';

/** For the author: the templates themselves, each edited as a tree. */
export function TemplatesControl({
  label,
  option,
  node,
  value,
  onChange,
}: ControlProps): ReactElement {
  const session = useSession();
  const templates = templatesIn(value);
  const optionIndex = optionsOf(node.fields).findIndex(({ key }) => key === option.key);
  const setTemplates = (children: readonly Json[]): void =>
    onChange({ ...viewTemplates(value).json, children });
  const add = (name: string): void =>
    setTemplates([
      ...templates,
      ...viewPrefab(fragmentFor(session.setDoc, session.catalog, { kind: 'component', name }))
        .structure,
    ]);
  return (
    <div className="stack">
      {templates.map((template, position) => (
        <div key={position} className="row tight">
          <button
            type="button"
            className="input picker-trigger"
            aria-label={`Edit the template ${templateName(template)}`}
            onClick={() => editTemplate(session, node.id, optionIndex, position)}
          >
            <span className="grow truncate">{templateName(template)}</span>
            <ListTree />
          </button>
          <IconButton
            icon={X}
            label={`Remove the template ${templateName(template)}`}
            onClick={() => setTemplates(templates.toSpliced(position, 1))}
          />
        </div>
      ))}
      <Picker
        label={`${label}: components`}
        choices={() =>
          componentNames(session.setDoc, session.catalog).map((name) => ({
            value: name,
            label: name,
          }))
        }
        onPick={add}
        trigger={
          <button type="button" className="button quiet small add">
            <Plus /> Add a template
          </button>
        }
      />
    </div>
  );
}
