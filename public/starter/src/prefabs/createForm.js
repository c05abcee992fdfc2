(() => {
  // A classic prefab cannot import, so it lists the options of its components itself.
  const option = (type, key, label, value, configuration) => ({
    type,
    key,
    label,
    value,
    ...(configuration && { configuration }),
  });
  const choice = (as, key, label, value, choices) =>
    option('CUSTOM', key, label, value, {
      as,
      dataType: 'string',
      allowedInput: Object.entries(choices).map(([name, input]) => ({ name, value: input })),
    });
  const when = (type, key, value) => ({ type, option: key, comparator: 'EQ', value });

  const title = (content) => ({
    name: 'Text',
    label: 'Title',
    optionCategories: [{ label: 'Appearance', members: ['color', 'weight', 'align'] }],
    options: [
      option('VARIABLE', 'content', 'Content', [content], { as: 'MULTILINE' }),
      option('FONT', 'font', 'Text style', 'Title6'),
      choice('DROPDOWN', 'element', 'Role', 'h2', {
        Paragraph: 'p',
        'Page heading': 'h1',
        'Section heading': 'h2',
        Subheading: 'h3',
      }),
      option('COLOR', 'color', 'Color', 'Black'),
      choice('DROPDOWN', 'weight', 'Weight', '700', {
        'As in the theme': 'theme',
        Regular: '400',
        Medium: '500',
        Bold: '700',
      }),
      choice('BUTTONGROUP', 'align', 'Alignment', 'left', {
        Left: 'left',
        Center: 'center',
        Right: 'right',
      }),
    ],
    descendants: [],
  });

  const card = (descendants) => ({
    name: 'Card',
    optionCategories: [{ label: 'Spacing', members: ['gap', 'padding'] }],
    options: [
      option('TOGGLE', 'raised', 'Shadow', true),
      option('COLOR', 'background', 'Background', 'White'),
      option('TEXT', 'maxWidth', 'Maximum width', '480px', { as: 'UNIT' }),
      option('SIZE', 'gap', 'Gap', 'L'),
      option('SIZES', 'padding', 'Padding', ['L', 'L', 'L', 'L']),
    ],
    descendants,
  });

  const alert = (label, id, severity, message) => ({
    name: 'Alert',
    label,
    ref: { id },
    options: [
      option('TOGGLE', 'visible', 'Visible at start', false, { as: 'VISIBILITY' }),
      choice('DROPDOWN', 'severity', 'Severity', severity, {
        Information: 'Info',
        Success: 'Success',
        Warning: 'Warning',
        Error: 'Danger',
      }),
      option('VARIABLE', 'title', 'Title', []),
      option('VARIABLE', 'message', 'Message', [message], { as: 'MULTILINE' }),
      option('TOGGLE', 'filled', 'Colored background', true),
    ],
    descendants: [],
  });

  const field = (label, kind, placeholder, required) => ({
    name: 'TextInput',
    label,
    optionCategories: [{ label: 'Guidance', members: ['placeholder', 'hint', 'required'] }],
    options: [
      option('PROPERTY', 'property', 'Property', ''),
      option('VARIABLE', 'label', 'Label', [label]),
      choice('DROPDOWN', 'kind', 'Kind', kind, {
        Text: 'text',
        'Long text': 'multiline',
        'Email address': 'email',
        Number: 'number',
        Date: 'date',
      }),
      option('VARIABLE', 'value', 'Value', [], { condition: when('HIDE', 'kind', 'number') }),
      option('NUMBER', 'number', 'Number', '', { condition: when('SHOW', 'kind', 'number') }),
      option('TEXT', 'placeholder', 'Placeholder', placeholder),
      option('VARIABLE', 'hint', 'Hint', []),
      option('TOGGLE', 'required', 'Required', required),
    ],
    descendants: [],
  });

  const submitButton = {
    name: 'Button',
    label: 'Submit button',
    style: {
      overwrite: {
        backgroundColor: { type: 'THEME_COLOR', value: 'primary' },
        color: { type: 'THEME_COLOR', value: 'white' },
        borderRadius: ['0.5rem'],
        boxShadow: 'none',
        fontWeight: '500',
        padding: ['0.6875rem', '1.125rem'],
        textTransform: 'none',
      },
    },
    optionCategories: [{ label: 'Appearance', members: ['icon', 'fullWidth', 'disabled'] }],
    options: [
      option('VARIABLE', 'caption', 'Caption', ['Create']),
      choice('DROPDOWN', 'behavior', 'On click', 'submit', {
        'Run interactions': 'button',
        'Open a page': 'link',
        'Submit the form': 'submit',
      }),
      option('ENDPOINT', 'page', 'Page', '', { condition: when('SHOW', 'behavior', 'link') }),
      option('ICON', 'icon', 'Icon', 'None'),
      option('TOGGLE', 'fullWidth', 'Full width', true),
      option('TOGGLE', 'disabled', 'Disabled', false),
    ],
    descendants: [],
  };

  const form = {
    name: 'Form',
    ref: { id: '#form' },
    options: [
      option('MODEL', 'model', 'Model', ''),
      { type: 'ACTION', key: 'action', label: 'Action', ref: { value: '#createAction' } },
      option('TEXT', 'inputName', 'Input variable', 'new_record'),
      option('TOGGLE', 'resetOnSuccess', 'Clear after saving', true),
      option('SIZE', 'gap', 'Gap', 'M'),
    ],
    descendants: [
      field('Name', 'text', 'Customer portal', true),
      field('Description', 'multiline', 'What is it for?', false),
      submitButton,
      alert('Success message', '#success', 'Success', 'The record has been created.'),
      alert('Error message', '#error', 'Danger', 'The record could not be created. Try again.'),
    ],
  };

  const on = (sourceEvent, name, target) => ({
    name,
    type: 'Custom',
    sourceEvent,
    ref: { sourceComponentId: '#form', targetComponentId: target },
  });

  return {
    name: 'Create form',
    category: 'FORM',
    icon: 'CreateFormIcon',
    description: 'A form and the action that turns its fields into a new record.',
    keywords: ['form', 'create', 'new', 'record', 'action'],
    beforeCreate: ({
      prefab,
      save,
      close,
      components: { Content, Field, Footer, Header, ModelSelector, PropertiesSelector },
      helpers: { camelToSnakeCase, cloneStructure, createBlacklist, setOption, useModelQuery },
    }) => {
      const [modelId, setModelId] = React.useState('');
      const [properties, setProperties] = React.useState([]);
      const { data } = useModelQuery({ variables: { id: modelId }, skip: !modelId });
      const model = data && data.model;

      // Per kind of property: the prefab to clone and, for a text field, its kind.
      const inputs = {
        STRING: ['Text field', 'text'],
        TEXT: ['Text field', 'multiline'],
        EMAIL_ADDRESS: ['Text field', 'email'],
        INTEGER: ['Text field', 'number'],
        DECIMAL: ['Text field', 'number'],
        PRICE: ['Text field', 'number'],
        DATE: ['Text field', 'date'],
        LIST: ['Select'],
        BOOLEAN: ['Checkbox'],
      };

      const chooseModel = (id) => {
        setModelId(id);
        setProperties([]);
      };
      const set = (node, key, value) => setOption(node, key, (current) => ({ ...current, value }));

      const toInput = ({ id, type, kind, label }) => {
        const [prefabName, inputKind] = inputs[kind] || inputs.STRING;
        const input = cloneStructure(prefabName);
        input.label = label;
        set(input, 'property', { id, type });
        set(input, 'label', [label]);
        if (inputKind) set(input, 'kind', inputKind);
        return input;
      };

      const handleSave = () => {
        const [heading, formNode] = prefab.structure[0].descendants;
        const [action] = prefab.actions;
        const [variable] = prefab.variables;
        const noun = model.label.toLowerCase();

        variable.name = `new_${camelToSnakeCase(noun)}`.replace(/\W+/g, '_');
        variable.options.modelId = modelId;

        action.name = `Create ${noun}`;
        action.events[0].options.modelId = modelId;
        action.events[0].options.assign = properties.map(({ id: [propertyId] }) => ({
          leftHandSide: propertyId,
          ref: { path: ['#record', `#attribute_${propertyId}`] },
        }));

        set(heading, 'content', [`New ${noun}`]);
        set(formNode, 'model', modelId);
        set(formNode, 'inputName', variable.name);
        // The chosen fields take the place of the two sample ones.
        formNode.descendants = properties
          .map(toInput)
          .concat(formNode.descendants.filter((node) => node.name !== 'TextInput'));
        save(prefab);
      };

      return (
        <>
          <Header title="Set up the form" onClose={close} />
          <Content>
            <Field label="Model">
              <ModelSelector value={modelId} onChange={chooseModel} />
            </Field>
            <Field label="Fields" info="Each property becomes a field.">
              <PropertiesSelector
                modelId={modelId}
                value={properties}
                onChange={setProperties}
                allowRelations={false}
                disabledKinds={createBlacklist(Object.keys(inputs))}
                disabledNames={['id', 'created_at', 'updated_at']}
              />
            </Field>
          </Content>
          <Footer
            canSave={Boolean(model) && properties.length > 0}
            onSave={handleSave}
            onClose={close}
          />
        </>
      );
    },
    actions: [
      {
        name: 'Create record',
        useNewRuntime: false,
        ref: { id: '#createAction', endpointId: '#endpointId' },
        events: [{ kind: 'create', options: { modelId: '', assign: [] } }],
      },
    ],
    variables: [
      {
        name: 'new_record',
        kind: 'construct',
        ref: { id: '#record', endpointId: '#endpointId' },
        options: { modelId: '', ref: { customModelId: '#recordModel' } },
      },
    ],
    interactions: [
      on('onSubmit', 'Hide', '#success'),
      on('onSubmit', 'Hide', '#error'),
      on('onSuccess', 'Show', '#success'),
      on('onError', 'Show', '#error'),
    ],
    structure: [card([title('New project'), form])],
  };
})();
