// The names that a pop-up can use. The frame must supply each, and the code editor offers them.

export const POPUP_PROPS = {
  prefab: 'The whole prefab. Change it in place.',
  save: '(prefab) ends the pop-up and places that prefab',
  close: '() ends the pop-up and places nothing',
  components: 'The kit of dialog parts and selectors',
  helpers: 'Functions that change prefabs and ask the application',
  prefabs: 'Every prefab of the set',
  modelId: 'The model around the drop, if any',
};

const STYLE_PROPS = 'margin style as';

/** The kit's components, each with the props that it takes. */
export const KIT_COMPONENTS = {
  Header: 'title subtitle onClose margin',
  Content: '',
  Field: 'label info error pad',
  Footer: 'onSave onClose onSkip canSave',
  Text: `size color weight truncate textAlign onClick ${STYLE_PROPS}`,
  Label: '',
  Box: `direction justify align alignSelf basis flex fill gap width height round overflow pad background border ${STYLE_PROPS}`,
  Button: 'label onClick disabled primary size background margin',
  DeleteButton: 'label value disabled onClick',
  ButtonGroup: 'value onChange size color',
  ButtonGroupButton: 'label value name',
  TextInput: 'value onChange placeholder',
  TextArea: 'value onChange resize style',
  Dropdown: 'value defaultValue onChange name disabled',
  CheckBox: 'label checked onChange',
  FormField: 'onClick',
  Toggle: 'checked onChange',
  CircleQuestion: 'data-tip data-for color',
  BBTooltip: 'id place',
  ModelSelector: 'value onChange required scopedModels',
  ModelRelationSelector: 'value onChange',
  PropertySelector:
    'value onChange modelId disabled disabledKinds disabledNames allowRelations showFormat error',
  PropertiesSelector: 'value onChange modelId disabledKinds disabledNames allowRelations',
  EndpointSelector: 'value onChange allowExternal',
  AuthenticationProfileSelector: 'value onChange',
  PartialSelector: 'value onChange label allowedTypes preSelected',
  ComponentSelector: 'value onChange placeholder allowedComponents',
  CreateFormWizard: 'prefab prefabs save close',
  CreateFormInputWizard:
    'prefab save close supportedKinds actionVariableOption labelOptionKey nameOptionKey',
};

const INPUT_ARGUMENTS =
  '(prefabName, model, property, variable, relatedIdProperties?, relatedModelIds?)';

/** The helpers, each with how it is called. */
export const HELPERS = {
  setOption: '(node, key, option => option)',
  cloneStructure: '(prefabName) gives a copy of its root node',
  createWrapper: '({ label, optionCategories, options }, descendants)',
  linkOption: '({ label, value: { ref: { componentId, optionId } } })',
  makeBettyInput: INPUT_ARGUMENTS,
  makeBettyUpdateInput: INPUT_ARGUMENTS,
  prepareAction:
    'async (componentId, idProperty, properties, template, profile?, name?, permissions?, pageProfileId?, pageName?)',
  prepareInput: 'async (actionId, variableName, kind, propertyKind)',
  addActionVariable: 'async (actionId, name, kind, options)',
  addModelAndProperties: 'async (name, [{ label, kind }])',
  addSchemaModel: 'async (name, jsonSchemaText)',
  useModelQuery: '({ variables: { id }, skip?, onCompleted? })',
  useModelRelationQuery: '(modelId)',
  usePropertyQuery: '(propertyId)',
  useModelIdSelector: '() gives the id of the model around the drop',
  useActionIdSelector: '() gives the action id of the form around the drop',
  usePrefabSelector: '() gives the form around the drop',
  useCurrentPageId: '()',
  useCurrentPartialId: '()',
  getPageName: '()',
  getPageAuthenticationProfileId: '()',
  createUuid: '()',
  createBlacklist: '(allowedKinds) gives every other kind',
  camelToSnakeCase: '(text)',
  BettyPrefabs: 'The names of the input prefabs',
  PropertyKind: 'The kinds of property',
};
