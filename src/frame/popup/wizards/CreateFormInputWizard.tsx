import { type ReactElement, useState } from 'react';
import { humanize, uniqueName } from '../../../prefab/common/names';
import { viewOption } from '../../../prefab/views';
import { type AppAction, findModel, type Property } from '../../../sample-app/sample-app';
import type { Choice } from '../../../ui/picker-props';
import { actionAround, addVariable } from '../helpers/creating';
import { boundInput, labelFor } from '../helpers/inputs';
import { withValues } from '../helpers/nodes';
import { useStaging } from '../popup-context';
import { AnsweredPicker } from '../kit/AnsweredPicker';
import { Content, Field, Footer, Header } from '../kit/dialog-parts';
import { TextInput, Toggle } from '../kit/inputs';
import { nodeToFill, SYSTEM_NAMES, type WizardProps } from './wizard-prefab';

interface InputWizardProps extends WizardProps {
  supportedKinds?: readonly string[];
  /** This prop and the next two each give the key of an option to fill. */
  actionVariableOption?: string | null;
  nameOptionKey?: string;
  labelOptionKey?: string;
}

/** The properties that already have an input in the form come last. */
function choicesAmong(properties: Property[], action: AppAction | undefined): Choice<Property>[] {
  const isUsed = ({ id }: Property): boolean =>
    action?.variables.some(({ propertyId }) => propertyId === id) ?? false;
  return properties
    .toSorted((a, b) => Number(isUsed(a)) - Number(isUsed(b)))
    .map((property) => ({
      value: property,
      label: property.label,
      hint: isUsed(property) ? 'In the form already' : humanize(property.kind),
    }));
}

/** A whole dialog, which ties an input to a property or a name, and adds it to the form's action. */
export function CreateFormInputWizard(props: InputWizardProps): ReactElement {
  const { prefab, save, close, supportedKinds, labelOptionKey = 'label' } = props;
  const staging = useStaging();
  const { app } = staging;
  // Keep the action as it was at the opening. After Save, it would include this input's own variable.
  const [action] = useState(() => actionAround(staging));
  const model = findModel(app, action?.modelId ?? app.place.modelId);
  const properties = (model?.properties ?? []).filter(
    ({ name, kind }) => !SYSTEM_NAMES.includes(name) && (supportedKinds?.includes(kind) ?? true),
  );
  const [wantsProperty, setWantsProperty] = useState(true);
  const [picked, setPicked] = useState<Property>();
  const [typed, setTyped] = useState('');
  const isForProperty = wantsProperty && properties.length > 0;
  const property = isForProperty ? picked : undefined;
  const takenNames = action?.variables.map(({ name }) => name) ?? [];
  const isTaken = takenNames.includes(typed.trim());

  const saveInput = (): void => {
    const variableKeys = [props.actionVariableOption, props.nameOptionKey];
    const { node, prefabWith } = nodeToFill(
      prefab,
      (option) => variableKeys.includes(viewOption(option).key),
      'CreateFormInputWizard needs a prefab that has the option that actionVariableOption or nameOptionKey names.',
    );
    const name = property ? uniqueName(property.name, takenNames) : typed.trim();
    // Outside a form there is no variable, and the field goes by its name.
    const variableId = action ? addVariable(staging, action.id, name, property).id : name;
    const showsValue = action?.template === 'update';
    const input = property ? boundInput(app, node, { property, variableId, showsValue }) : node;
    const filled = withValues(input, (option) => {
      const { key } = viewOption(option);
      if (variableKeys.includes(key)) return variableId;
      return key === labelOptionKey ? labelFor(option, property?.label ?? name) : undefined;
    });
    save?.(prefabWith(filled));
  };

  const whyByName = action
    ? 'The form’s action gets a variable of this name.'
    : 'There is no form around this input, so no action gets its value.';
  const lack = model && `${model.label} has no property that this input takes.`;
  return (
    <>
      <Header title="Set up the input" onClose={close} />
      <Content>
        {properties.length > 0 && (
          <Field label="Based on a property">
            <Toggle checked={wantsProperty} onChange={() => setWantsProperty(!wantsProperty)} />
          </Field>
        )}
        {isForProperty ? (
          <Field label="Property">
            <AnsweredPicker
              label="Property"
              placeholder="Select a property"
              choices={choicesAmong(properties, action)}
              isChosen={({ id }) => id === picked?.id}
              onPick={setPicked}
            />
          </Field>
        ) : (
          <Field
            label="Name"
            info={properties.length === 0 && lack ? `${lack} ${whyByName}` : whyByName}
            error={isTaken && 'The form’s action has a variable of this name already.'}
          >
            <TextInput value={typed} onChange={({ target }) => setTyped(target.value)} />
          </Field>
        )}
      </Content>
      <Footer
        canSave={isForProperty ? picked !== undefined : typed.trim() !== '' && !isTaken}
        onSave={saveInput}
        onSkip={() => save?.(prefab)}
        onClose={close}
      />
    </>
  );
}
