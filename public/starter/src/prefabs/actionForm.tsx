import * as React from 'react';
import { Icon, prefab } from '@betty-blocks/component-sdk';
import type { BeforeCreateArgs, PrefabComponent } from '@betty-blocks/component-sdk';
import { ActionForm, Alert, on } from '../structures';

const attributes = {
  category: 'FORM',
  icon: Icon.FormIcon,
  description: 'A form with an action of the application, which inputs of other sets can join.',
  interactions: [
    on('onSuccess', '#form', 'Show', '#success'),
    on('onError', '#form', 'Show', '#error'),
  ],
};

// The build stores this function as text, so it can use nothing from the rest of this file.
const beforeCreate = ({
  prefab: original,
  save,
  close,
  components: {
    ButtonGroup,
    ButtonGroupButton,
    Content,
    Field,
    Footer,
    Header,
    ModelSelector,
    PropertiesSelector,
  },
  helpers,
}: BeforeCreateArgs) => {
  const {
    BettyPrefabs,
    cloneStructure,
    createUuid,
    makeBettyInput,
    makeBettyUpdateInput,
    prepareAction,
    setOption,
    useModelQuery,
  } = helpers;
  const [job, setJob] = React.useState<'create' | 'update' | 'delete'>('create');
  const [modelId, setModelId] = React.useState('');
  const [properties, setProperties] = React.useState([]);
  const { data } = useModelQuery({ variables: { id: modelId }, skip: !modelId });

  // The kinds of property that are not in `BettyPrefabs` under their own name.
  const inputs: Record<string, string> = {
    ...BettyPrefabs,
    STRING: 'Text field',
    EMAIL: BettyPrefabs.EMAIL_ADDRESS,
    ZIPCODE: 'Text field',
    ENUM: BettyPrefabs.LIST,
    OBJECT: BettyPrefabs.LIST,
    FLOAT: BettyPrefabs.DECIMAL,
    MINUTES: BettyPrefabs.INTEGER,
    PDF: BettyPrefabs.FILE,
    MULTI_FILE: BettyPrefabs.FILE,
    MULTI_IMAGE: BettyPrefabs.IMAGE,
    HAS_ONE: BettyPrefabs.AUTO_COMPLETE,
    BELONGS_TO: BettyPrefabs.AUTO_COMPLETE,
    HAS_MANY: BettyPrefabs.MULTI_AUTO_COMPLETE,
    HAS_AND_BELONGS_TO_MANY: BettyPrefabs.MULTI_AUTO_COMPLETE,
  };

  const chooseModel = (id: string) => {
    setModelId(id);
    setProperties([]);
  };

  const handleSave = async () => {
    if (!data) return;
    const form = original.structure[0] as PrefabComponent;
    form.id = createUuid();
    const idProperty = data.model.properties.filter(({ name }) => name === 'id')[0];
    const { action, variables, recordInputVariable } = await prepareAction(
      form.id,
      idProperty,
      job === 'delete' ? [] : properties,
      job,
    );
    setOption(form, 'model', (option) => ({ ...option, value: modelId }));
    setOption(form, 'actionId', (option) => ({ ...option, value: action.actionId }));
    if (job !== 'create')
      setOption(form, 'recordVariable', (option) => ({ ...option, value: recordInputVariable.id }));
    const [success, error] = form.descendants as PrefabComponent[];
    setOption(success, 'message', (option) => ({
      ...option,
      value: [`The record has been ${job}d.`],
    }));
    setOption(error, 'message', (option) => ({
      ...option,
      value: [`The record could not be ${job}d.`],
    }));

    const makeInput = job === 'update' ? makeBettyUpdateInput : makeBettyInput;
    const fields = Object.keys(variables).map((name) => {
      const [property, variable] = variables[name];
      return makeInput(inputs[property.kind], data.model, property, variable);
    });
    const button = cloneStructure(BettyPrefabs.SUBMIT_BUTTON) as PrefabComponent;
    if (job === 'delete')
      setOption(button, 'caption', (option) => ({ ...option, value: ['Delete'] }));
    form.descendants.unshift(...fields, button);
    save(original);
  };

  return (
    <>
      <Header title="Set up the form" onClose={close} />
      <Content>
        <Field label="Action" info={job !== 'create' && 'It works on the record around the form.'}>
          <ButtonGroup value={job} onChange={({ target }) => setJob(target.value)}>
            <ButtonGroupButton label="Create" value="create" />
            <ButtonGroupButton label="Update" value="update" />
            <ButtonGroupButton label="Delete" value="delete" />
          </ButtonGroup>
        </Field>
        <Field label="Model">
          <ModelSelector value={modelId} onChange={chooseModel} />
        </Field>
        {job !== 'delete' && (
          <Field label="Properties" info="Each becomes an input.">
            <PropertiesSelector
              allowRelations
              modelId={modelId}
              value={properties}
              onChange={setProperties}
              disabledKinds={helpers.createBlacklist(Object.keys(inputs) as never[])}
              disabledNames={['id', 'created_at', 'updated_at']}
            />
          </Field>
        )}
      </Content>
      <Footer
        canSave={job === 'delete' ? Boolean(data) : properties.length > 0}
        onSave={handleSave}
        onClose={close}
      />
    </>
  );
};

export default prefab('Action form', attributes, beforeCreate, [
  ActionForm({ ref: '#form' }, [
    Alert({
      label: 'Success message',
      ref: '#success',
      values: {
        visible: false,
        severity: 'Success',
        title: [],
        message: ['The record has been created.'],
      },
    }),
    Alert({
      label: 'Error message',
      ref: '#error',
      values: {
        visible: false,
        severity: 'Danger',
        title: [],
        message: ['The record could not be created.'],
      },
    }),
  ]),
]);
