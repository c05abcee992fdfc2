import { Plus, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import {
  type DesignStep,
  FIELD_KINDS,
  type FieldKind,
  type PopupDesign,
} from '../../../document/popup-design';
import {
  addField,
  FIELD_NAMES,
  newField,
  newStep,
  removeStep,
} from '../../../document/popup/edits';
import type { Id } from '../../../document/records';
import { moveItem } from '../../../prefab/common/json';
import { Field } from '../../widgets/form';
import { IconButton } from '../../widgets/IconButton';
import { TextInput } from '../../widgets/inputs';
import { Menu, MenuItem } from '../../widgets/Menu';
import { SortableList } from '../../widgets/SortableList';
import { useDesignChanger } from './design-edits';
import { FIELD_ICONS } from './field-icons';
import { FieldCard } from './FieldCard';

interface DesignerProps {
  readonly prefabId: Id;
  readonly design: PopupDesign;
}

export function Designer({ prefabId, design }: DesignerProps): ReactElement {
  const change = useDesignChanger(prefabId);
  const [openId, setOpenId] = useState<string>();
  const isWizard = design.steps.length > 1;
  const changeStep = (step: DesignStep, changes: Partial<DesignStep>, typedInto?: string): void =>
    change(
      (now) => ({
        ...now,
        steps: now.steps.map((each) => (each.id === step.id ? { ...each, ...changes } : each)),
      }),
      typedInto,
    );
  const add = (step: DesignStep, kind: FieldKind): void => {
    const field = newField(design, kind);
    change((now) => addField(now, step.id, field));
    setOpenId(field.id);
  };
  return (
    <div className="workbench-form">
      <Field label="Title">
        <TextInput
          label="Title"
          value={design.title}
          onChange={(title) => change((now) => ({ ...now, title }), 'title')}
        />
      </Field>
      {design.steps.map((step, index) => (
        <section key={step.id} className="design-step fields" aria-label={`Step ${index + 1}`}>
          {isWizard && (
            <Field
              label={`Step ${index + 1}`}
              action={
                <IconButton
                  icon={Trash2}
                  label={`Remove step ${index + 1}`}
                  tip="Remove the step, and keep its fields"
                  onClick={() => change((now) => removeStep(now, step.id))}
                />
              }
            >
              <TextInput
                label={`Title of step ${index + 1}`}
                placeholder="No title"
                value={step.title}
                onChange={(title) => changeStep(step, { title }, step.id)}
              />
            </Field>
          )}
          {step.fields.length === 0 && (
            <p className="hint">
              Add a field for each thing that the builder should choose, then say what it changes in
              the prefab.
            </p>
          )}
          <div>
            <SortableList
              ids={step.fields.map(({ id }) => id)}
              onMove={(from, to) => changeStep(step, { fields: moveItem(step.fields, from, to) })}
            >
              {step.fields.map((field) => (
                <FieldCard
                  key={field.id}
                  prefabId={prefabId}
                  design={design}
                  field={field}
                  isOpen={field.id === openId}
                  onToggle={() => setOpenId(field.id === openId ? undefined : field.id)}
                />
              ))}
            </SortableList>
          </div>
          <Menu
            trigger={
              <button type="button" className="button quiet add">
                <Plus /> Add a field
              </button>
            }
          >
            {FIELD_KINDS.map((kind) => (
              <MenuItem
                key={kind}
                icon={FIELD_ICONS[kind]}
                label={FIELD_NAMES[kind]}
                onSelect={() => add(step, kind)}
              />
            ))}
          </Menu>
        </section>
      ))}
      <button
        type="button"
        className="button"
        onClick={() => change((now) => ({ ...now, steps: [...now.steps, newStep()] }))}
      >
        <Plus /> Add a step
      </button>
    </div>
  );
}
