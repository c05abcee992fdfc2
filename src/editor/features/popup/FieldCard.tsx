import { Plus, TriangleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  type DesignField,
  fieldsOf,
  mapFields,
  type PopupDesign,
} from '../../../document/popup-design';
import { isBindingValid, describeBinding } from '../../../document/popup/bindings';
import {
  addField,
  FIELD_NAMES,
  removeField,
  withChoiceChanged,
} from '../../../document/popup/edits';
import type { Id } from '../../../document/records';
import { uniqueName } from '../../../prefab/common/names';
import { Picker } from '../../../ui/Picker';
import { useLiveDoc } from '../../state/hooks';
import { Card } from '../../widgets/Card';
import { Switch } from '../../widgets/choices';
import { Field } from '../../widgets/form';
import { IconButton } from '../../widgets/IconButton';
import { TextInput } from '../../widgets/inputs';
import { SortableItem } from '../../widgets/SortableList';
import { BindingList } from './BindingList';
import { type Updater, useDesignChanger, useFieldChanger } from './design-edits';
import { FIELD_ICONS } from './field-icons';

function Choices({
  field,
  change,
}: {
  readonly field: DesignField;
  readonly change: Updater<DesignField>;
}): ReactElement {
  const { choices = [] } = field;
  const isDoubled = new Set(choices.map(({ value }) => value)).size < choices.length;
  const add = (): void => {
    const value = uniqueName(
      'choice',
      choices.map((choice) => choice.value),
    );
    change((now) => ({ ...now, choices: [...choices, { label: 'Another', value }] }));
  };
  return (
    <Field
      label="Choices"
      note={
        isDoubled ? (
          <span className="severity-error">Two choices have the same value.</span>
        ) : (
          'A label and its value.'
        )
      }
    >
      <div className="stack">
        {choices.map((choice, index) => (
          <div key={index} className="row">
            {(['label', 'value'] as const).map((key) => (
              <TextInput
                key={key}
                label={`${key === 'label' ? 'Label' : 'Value'} of choice ${index + 1}`}
                value={choice[key]}
                onChange={(text) =>
                  change(
                    (now) => withChoiceChanged(now, index, { ...choice, [key]: text }),
                    `${key} ${index}`,
                  )
                }
              />
            ))}
            <IconButton
              icon={X}
              label={`Remove choice ${index + 1}`}
              disabled={choices.length === 1}
              onClick={() => change((now) => ({ ...now, choices: choices.toSpliced(index, 1) }))}
            />
          </div>
        ))}
        <button type="button" className="button quiet add" onClick={add}>
          <Plus /> Add a choice
        </button>
      </div>
    </Field>
  );
}

interface FieldCardProps {
  readonly prefabId: Id;
  readonly design: PopupDesign;
  readonly field: DesignField;
  readonly isOpen: boolean;
  readonly onToggle: () => void;
}

function FieldForm({ prefabId, design, field }: FieldCardProps): ReactElement {
  const changeDesign = useDesignChanger(prefabId);
  const change = useFieldChanger(prefabId, field.id);
  const set = (changes: Partial<DesignField>, typedInto?: string): void =>
    change((now) => ({ ...now, ...changes }), typedInto);
  const { kind } = field;
  const models = fieldsOf(design).filter((other) => other.kind === 'model');
  const moveTo = (stepId: string): void =>
    changeDesign((now) =>
      addField(
        mapFields(now, (other) => (other.id === field.id ? [] : other)),
        stepId,
        field,
      ),
    );
  return (
    <>
      <Field label="Label">
        <TextInput
          label="Label"
          value={field.label}
          onChange={(label) => set({ label }, 'label')}
        />
      </Field>
      <Field label="Help">
        <TextInput
          label="Help"
          value={field.help}
          placeholder="None"
          onChange={(help) => set({ help }, 'help')}
        />
      </Field>
      {kind.startsWith('propert') && (
        <Field
          label="Of model"
          note={
            field.modelFieldId === undefined &&
            'To try this, choose a model under Sample app › Place of the drop. Or add a Model field.'
          }
        >
          <Picker
            label="Of model"
            choices={[
              ...models.map(({ id, label }) => ({
                value: id,
                label: `The one chosen in “${label}”`,
              })),
              { value: undefined, label: 'The one around the drop' },
            ]}
            isChosen={(id) => id === field.modelFieldId}
            onPick={(modelFieldId) => set({ modelFieldId })}
          />
        </Field>
      )}
      {design.steps.length > 1 && (
        <Field label="Step">
          <Picker
            label="Step"
            choices={design.steps.map(({ id, title }, index) => ({
              value: id,
              label: `Step ${index + 1}`,
              hint: title,
            }))}
            isChosen={(id) =>
              design.steps.some((step) => step.id === id && step.fields.includes(field))
            }
            onPick={moveTo}
          />
        </Field>
      )}
      {kind === 'choice' && <Choices field={field} change={change} />}
      {kind === 'choice' && (
        <Field label="Starts at">
          <Picker
            label="Starts at"
            placeholder="The first"
            choices={field.choices ?? []}
            isChosen={(value) => value === field.startsAt}
            onPick={(startsAt) => set({ startsAt })}
          />
        </Field>
      )}
      {kind === 'toggle' && (
        <Field label="Starts on">
          <Switch
            label="Starts on"
            isOn={field.startsOn ?? false}
            onChange={(startsOn) => set({ startsOn })}
          />
        </Field>
      )}
      {kind !== 'choice' && (
        <Field label="Required">
          <Switch
            label="Required"
            isOn={field.isRequired}
            onChange={(isRequired) => set({ isRequired })}
          />
        </Field>
      )}
      <BindingList prefabId={prefabId} field={field} />
    </>
  );
}

export function FieldCard(props: FieldCardProps): ReactElement {
  const { prefabId, design, field, isOpen, onToggle } = props;
  const doc = useLiveDoc();
  const changeDesign = useDesignChanger(prefabId);
  const Icon = FIELD_ICONS[field.kind];
  const title = field.label || FIELD_NAMES[field.kind];
  const isUsed =
    field.bindings.length > 0 ||
    fieldsOf(design).some(({ modelFieldId }) => modelFieldId === field.id);
  const isSound =
    isUsed && field.bindings.every((binding) => isBindingValid(doc, prefabId, field, binding));
  const detail = field.bindings
    .map((binding) => describeBinding(doc, prefabId, field, binding))
    .join(' · ');
  return (
    <SortableItem id={field.id} label={title} className="card">
      {(handle) => (
        <Card
          title={title}
          detail={isOpen ? FIELD_NAMES[field.kind] : isUsed ? detail : 'Changes nothing yet'}
          icon={<Icon className="faint" />}
          badge={!isSound && !isOpen && <TriangleAlert className="severity-warning" />}
          handle={handle}
          isOpen={isOpen}
          onToggle={onToggle}
          onRemove={() => changeDesign((now) => removeField(now, field.id))}
        >
          <FieldForm {...props} />
        </Card>
      )}
    </SortableItem>
  );
}
