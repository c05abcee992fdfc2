// A small add-on set: nothing in it is of use without another set's form, button and text.

const component = (name, allowedTypes, jsx) => `(() => ({
  name: '${name}',
  type: 'CONTENT_COMPONENT',
  allowedTypes: [${allowedTypes}],
  orientation: 'HORIZONTAL',
  jsx: (() => {${jsx}
  })(),
  styles: () => () => ({ root: {} }),
}))();
`;

export const amountPrefab = ({
  unit = 'pieces',
  field = 'Property',
  label = 'property.label',
  unitKey = 'unit',
  more = '',
} = {}) => `import * as React from 'react';
import { component, Icon, option, prefab, text, variable } from '@betty-blocks/component-sdk';

const beforeCreate = ({ prefab: original, save, close, components, helpers }: any) => {
  const { CheckBox, Content, Field, Footer, Header, PropertySelector } = components;
  const [pick, setPick] = React.useState<any>('');
  const [isLoud, setLoud] = React.useState(false);
  const actionId = helpers.useActionIdSelector();
  const { data } = helpers.usePropertyQuery(pick && pick.id[0]);
  if (!actionId) save(original);
  const onSave = async () => {
    const { property } = data;${more}
    const { variable: made } = await helpers.prepareInput(actionId, property.name, 'INTEGER', property.kind, property);
    const set = (key, value) => helpers.setOption(original.structure[0], key, (each) => ({ ...each, value }));
    const label = ${label};
    set('variableId', made.variableId);
    set('label', [isLoud ? label.toUpperCase() : label]);
    save(original);
  };
  return (
    <>
      <Header title="Amount" onClose={close} />
      <Content>
        <Field label="${field}">
          <PropertySelector value={pick} onChange={setPick} />
        </Field>
        <CheckBox label="In capitals" checked={isLoud} onChange={() => setLoud(!isLoud)} />
      </Content>
      <Footer canSave={Boolean(data)} onSave={onSave} onClose={close} />
    </>
  );
};

export default prefab('Amount', { category: 'FORM', icon: Icon.NumberInputIcon }, beforeCreate, [
  component('Amount', { options: {
    variableId: option('ACTION_JS_VARIABLE', { label: 'Variable', value: '' }),
    label: variable('Label', { value: ['Amount'] }),
    ${unitKey}: text('Unit', { value: '${unit}' }),
    note: text('Note', { value: '' }),
  } }, []),
]);
`;

const plainPrefab = (
  name,
  options = '',
) => `import { component, Icon, model, prefab } from '@betty-blocks/component-sdk';

export default prefab('${name}', { category: 'CONTENT', icon: Icon.PanelIcon }, undefined, [
  component('${name}', { options: { ${options} } }, []),
]);
`;

export const AMOUNT_FILE = 'src/prefabs/amount.tsx';

export const ADD_ON_FILES = {
  [AMOUNT_FILE]: amountPrefab(),
  'src/prefabs/spoiler.tsx': plainPrefab('Spoiler'),
  'src/prefabs/tally.tsx': plainPrefab('Tally', "model: model('Model')"),
  'src/components/amount.js': component(
    'Amount',
    '',
    `
    return (
      <label>
        {B.useText(options.label)} in {options.unit || 'nothing'} {options.note}
        <input name={options.variableId} />
      </label>
    );`,
  ),
  'src/components/spoiler.js': component(
    'Spoiler',
    "'CONTENT_COMPONENT'",
    `
    const [isOpen, setOpen] = useState(false);
    B.defineFunction('Reveal', () => setOpen(true));
    return <div>{B.env === 'dev' && 'Spoiler'}{(isOpen || B.env === 'dev') && children}</div>;`,
  ),
  'src/components/tally.js': component(
    'Tally',
    '',
    `
    return (
      <B.GetAll modelId={options.model}>
        {({ loading, data }) => <p>{loading ? '…' : data.totalCount + ' records'}</p>}
      </B.GetAll>
    );`,
  ),
};
