import { BettyPrefabs } from '@betty-blocks/component-sdk/build/prefabs/types/constants/BettyPrefabs';
import { type ReactElement, useMemo, useState } from 'react';
import { z } from 'zod';
import { randomId } from '../../../prefab/common/ids';
import { asList, type JsonObject } from '../../../prefab/common/json';
import { isModelOption } from '../../../prefab/option-types';
import { PROPERTY_KINDS } from '../../../prefab/schema/property-kinds';
import type { OptionFields } from '../../../prefab/views';
import { findProperty } from '../../../sample-app/sample-app';
import type { Library } from '../../messages/popup-messages';
import { prepareAction } from '../helpers/creating';
import { inputForKind, type InputPrefab, inputPrefabsIn } from '../helpers/input-prefabs';
import { makeInput } from '../helpers/inputs';
import { cloneStructure, withValues } from '../helpers/nodes';
import { type Staging, useLibrary, useStaging } from '../popup-context';
import { Content, Field, Footer, Header } from '../kit/dialog-parts';
import { PropertiesSelector } from '../kit/property-selectors';
import { ModelSelector } from '../kit/selectors';
import { nodeToFill, SYSTEM_NAMES, type WizardProps } from './wizard-prefab';

const namesSchema = z.array(z.object({ name: z.string() }));

/** The input prefabs among `prefabs`, since a pop-up may pass on fewer prefabs than it was given. */
function inputsAmong(library: Library, prefabs: unknown): InputPrefab[] {
  const names = namesSchema.safeParse(prefabs).data?.map(({ name }) => name);
  return inputPrefabsIn(library.filter(({ name }) => names?.includes(name) ?? true));
}

const isAction = ({ type }: OptionFields): boolean => type === 'ACTION_JS';

interface FormPlan {
  readonly modelId: string;
  readonly picks: readonly object[];
  readonly inputs: readonly InputPrefab[];
}

function filledForm(
  staging: Staging,
  library: Library,
  form: JsonObject,
  { modelId, picks, inputs }: FormPlan,
): JsonObject {
  staging.cloned.add(BettyPrefabs.SUBMIT_BUTTON);
  const button = cloneStructure(library, BettyPrefabs.SUBMIT_BUTTON);
  const id = randomId();
  const { actionId } = prepareAction(staging, [id, null, picks, 'create']).action;
  const { app } = staging;
  const variables = app.actions.find((action) => action.id === actionId)?.variables ?? [];
  const fields = variables.map((variable) => {
    const property = findProperty(app, variable.propertyId);
    const name = inputForKind(inputs, property?.kind ?? '')?.name;
    return makeInput(staging, library, [name, null, property, variable], false);
  });
  return {
    ...withValues(form, (option) => {
      if (isAction(option)) return actionId;
      return isModelOption(option) ? modelId : undefined;
    }),
    id,
    descendants: [...asList(form.descendants), ...fields, button],
  };
}

/** A whole dialog, which gives a form an action that creates a record, its inputs and a button. */
export function CreateFormWizard(props: WizardProps & { prefabs?: unknown }): ReactElement {
  const { prefab, prefabs, save, close } = props;
  const staging = useStaging();
  const library = useLibrary();
  const inputs = useMemo(() => inputsAmong(library, prefabs), [library, prefabs]);
  const [modelId, setModelId] = useState('');
  const [picks, setPicks] = useState<object[]>([]);

  const chooseModel = (id: string): void => {
    if (id !== modelId) setPicks([]);
    setModelId(id);
  };
  const saveForm = (): void => {
    const { node, prefabWith } = nodeToFill(
      prefab,
      isAction,
      'CreateFormWizard needs a prefab that has an option of the type ACTION_JS.',
    );
    save?.(prefabWith(filledForm(staging, library, node, { modelId, picks, inputs })));
  };
  return (
    <>
      <Header title="Set up the form" onClose={close} />
      <Content>
        <Field label="Model" info="The form creates a record of this model.">
          <ModelSelector value={modelId} onChange={chooseModel} required />
        </Field>
        <Field label="Properties" info="Each property becomes an input.">
          <PropertiesSelector
            modelId={modelId}
            value={picks}
            onChange={setPicks}
            disabledKinds={PROPERTY_KINDS.filter((kind) => !inputForKind(inputs, kind))}
            disabledNames={SYSTEM_NAMES}
            allowRelations
            isOwnOnly
          />
        </Field>
      </Content>
      <Footer
        canSave={picks.length > 0}
        onSave={saveForm}
        onSkip={() => save?.(prefab)}
        onClose={close}
      />
    </>
  );
}
