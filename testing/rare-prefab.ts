// A valid prefab and set parts with the keys that the starter set has no use for.
import { component, link, option, partial, prefab, showIf, template, wrapper } from './builders';

const choices = [{ name: 'One', value: 1, icon: 'Star' }];
const css = {
  color: { type: 'STATIC', value: 'red' },
  borderRadius: ['1rem'],
  borderStyle: 'solid',
  boxShadow: 'none',
  fontFamily: 'serif',
  fontSize: '1rem',
  fontStyle: 'italic',
  letterSpacing: '0.1rem',
  lineHeight: '2',
  padding: ['1rem', '2rem'],
  textDecoration: 'none',
};
const configured = (key, type, configuration, more = {}) =>
  option(key, { type, configuration, ...more });
const inherited = { type: 'PROPERTY', name: 'a', id: 'b', useKey: 'c' };
const createActionInputVariable = { name: 'a', type: 'STRING', value: '' };
const path = { id: { ref: ['options', 'a'] } };

const RARE_OPTIONS = [
  configured(
    'a',
    'TEXT',
    {
      apiVersion: 'v1',
      allowedTypes: ['a'],
      component: 'a',
      modal: { type: 'MODEL_AND_PROPERTIES', generateCustomModel: true, modelRequired: false },
      pushToWrapper: { name: 'a', condition: showIf('b', '') },
      showTextStyleColor: true,
    },
    { showInAddChild: true, optionRef: { id: '#a', sourceId: '#b', inherit: ['a', inherited] } },
  ),
  configured(
    'b',
    'PROPERTY',
    {
      apiVersion: 'v2',
      allowedKinds: ['a'],
      disabledNames: ['a'],
      allowedClickThroughKinds: ['a'],
      createProperty: { type: 'a', value: '' },
      createActionInputVariable,
      manageObjectValues: { selectableObjectKey: true, label: 'a', value: [{}] },
    },
    { optionRef: { inherit: inherited } },
  ),
  configured('c', 'PUBLIC_FILE', { mediaType: 'VIDEO', allowedExtensions: ['video/*'] }),
  configured('d', 'ACTION_JS', {
    createAction: { name: 'a', permissions: 'a', template: 'a', value: '' },
  }),
  configured('e', 'ACTION_JS_VARIABLE', { allowedKinds: ['a'], createActionInputVariable }),
  configured('f', 'COLOR', { hasThemeInherit: true }),
  option('g', { type: 'ACTION' }),
  { key: 'h', label: 'h', type: 'ACTION', ref: { value: '#old' } },
];

export const RARE_PREFAB = prefab(
  [
    wrapper(
      [
        link('a', '#a', '#b', {
          configuration: { as: 'DROPDOWN', dataType: 'a', allowedInput: choices, showOnDrop: true },
          optionRef: { inherit: 'label' },
        }),
        {
          key: 'b',
          type: 'LINKED_PARTIAL',
          value: { ref: { componentId: '#slot' } },
          configuration: { condition: showIf('a', 1) },
        },
      ],
      [
        partial({ ref: { id: '#slot' } }),
        component('Button', {
          options: RARE_OPTIONS,
          style: { name: 'Solid', overwrite: css },
          reconfigure: {},
          optionTemplates: {
            addChild: {
              condition: { onlyShowWhenDroppedIn: 'Button' },
              options: [option('a')],
              optionEvents: {
                onChange: {
                  a: [
                    { action: 'setVariable', target: 'a', format: 'static' },
                    {
                      action: 'setButtonGroup',
                      conditions: [{ condition: 'value_is_empty', result: 'a' }],
                    },
                  ],
                },
              },
            },
          },
          $afterCreate: [{ query: 'CreateAction', input: path, output: path }],
          $afterDelete: [{ query: 'DeleteAction', input: path }],
          $onUpdate: [{ query: 'UpdateActionVariable', input: path }],
        }),
      ],
    ),
  ],
  {
    developerMode: 'basic',
    isPublicPage: true,
    previewUrl: 'a',
    actions: [
      {
        useNewRuntime: false,
        ref: { id: '#old', endpointId: '#endpointId' },
        options: { ref: { result: '#result' } },
        events: [
          {
            kind: 'update',
            options: {
              ref: { object: '#a' },
              assign: [{ leftHandSide: 'a', ref: { path: ['#a'] } }],
            },
          },
          { kind: 'create', options: { modelId: '', ref: { customModel: '#a' } } },
          { kind: 'delete', options: { ref: { object: '#a' } } },
          { kind: 'action', options: { ref: { modelAction: '#new', resultAs: '#result' } } },
          { kind: 'send_mail' },
        ],
      },
      {
        useNewRuntime: true,
        ref: { id: '#new' },
        events: [
          {
            kind: 'authenticate_user',
            options: {
              authenticationProfileId: '',
              ref: { jwtAs: '#jwt', password: '#a', username: '#a' },
            },
          },
        ],
      },
    ],
    variables: [
      {
        name: 'a',
        kind: 'object',
        pageId: '',
        ref: { id: '#a', actionId: '#old' },
        options: { modelId: '' },
      },
      { name: 'b', kind: 'integer', ref: { id: '#b' } },
    ],
  },
);

export const STYLED_PREFAB = prefab([
  component('Button', {
    style: {
      name: 'Solid',
      overwrite: [
        { name: 'basis', content: css },
        { name: 'hover', content: { fontSize: '2rem' } },
      ],
    },
  }),
]);

export const STYLED_ASSETS = {
  components: [
    template('Button', 'CONTENT', ['CONTENT'], {
      styleType: 'Button',
      icon: 'a',
      functions: ['a'],
      interactions: {},
      dependencies: [{ label: 'a', package: 'npm:a@1.0.0', imports: ['*'] }],
      $afterCreate: { query: 'a', input: { a: 1 }, output: { a: { ref: 'a' } } },
    }),
    template('Text', 'CONTENT', []),
  ],
  styles: [
    {
      name: 'Solid',
      type: 'Button',
      basis: css,
      states: [{ name: 'hover', content: { fontSize: '1rem' } }],
    },
  ],
  interactions: [{ name: 'a', function: 'function a() {}', parameters: {}, type: 'Void' }],
};
