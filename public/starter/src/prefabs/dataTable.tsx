import * as React from 'react';
import { Icon, prefab } from '@betty-blocks/component-sdk';
import type { BeforeCreateArgs, PrefabComponent } from '@betty-blocks/component-sdk';
import { DataTable, DataTableColumn } from '../structures';

type PickedProperty = { id: string[]; type: 'PROPERTY'; kind: string; label: string };

const attributes = {
  category: 'DATA',
  icon: Icon.DataTable,
  description: 'Lists the records of a model in pages, with a column per property.',
  keywords: ['table', 'records', 'grid', 'overview'],
};

// The build stores this function as text, so it can use nothing from the rest of this file.
const beforeCreate = ({
  prefab: original,
  save,
  close,
  components: { Content, Field, Footer, Header, ModelSelector, PropertiesSelector },
  helpers: { cloneStructure, PropertyKind, setOption, useModelQuery },
}: BeforeCreateArgs) => {
  const [modelId, setModelId] = React.useState('');
  const [properties, setProperties] = React.useState<PickedProperty[]>([]);
  const { data } = useModelQuery({ variables: { id: modelId }, skip: !modelId });

  const chooseModel = (id: string) => {
    setModelId(id);
    setProperties([]);
  };

  const toColumn = ({ id, type, kind, label }: PickedProperty, position: number) => {
    const column = cloneStructure('Table column') as PrefabComponent;
    const set = (key: string, value: string | string[] | Partial<PickedProperty>) =>
      setOption(column, key, (option) => ({ ...option, value }));

    column.label = label;
    set('property', { id, type });
    set('header', [label]);
    if (position === 0) set('display', 'strong');
    if (kind === PropertyKind.LIST) set('display', 'badge');
    if (['INTEGER', 'DECIMAL', 'PRICE'].includes(kind)) set('align', 'right');
    return column;
  };

  const handleSave = () => {
    const table = original.structure[0] as PrefabComponent;
    setOption(table, 'model', (option) => ({ ...option, value: modelId }));
    setOption(table, 'title', (option) => ({ ...option, value: [data?.model?.label ?? ''] }));
    table.descendants = properties.map(toColumn);
    save(original);
  };

  return (
    <>
      <Header title="Set up the data table" onClose={close} />
      <Content>
        <Field label="Model">
          <ModelSelector value={modelId} onChange={chooseModel} />
        </Field>
        <Field label="Columns" info="Each property becomes a column.">
          <PropertiesSelector
            modelId={modelId}
            value={properties}
            onChange={setProperties}
            disabledKinds={[
              PropertyKind.HAS_MANY,
              PropertyKind.HAS_AND_BELONGS_TO_MANY,
              PropertyKind.PASSWORD,
            ]}
          />
        </Field>
      </Content>
      <Footer
        canSave={Boolean(modelId) && properties.length > 0}
        onSave={handleSave}
        onSkip={() => save(original)}
        onClose={close}
      />
    </>
  );
};

const column = (header: string, samples: string[], display = 'plain', align = 'left') =>
  DataTableColumn({
    label: header,
    values: { header: [header], samples: samples.join('\n'), display, align },
  });

export default prefab('Data table', attributes, beforeCreate, [
  DataTable({ values: { title: ['Projects'] } }, [
    column('Name', ['Customer portal', 'Stock tracker', 'Expense claims', 'Help desk'], 'strong'),
    column('Status', ['Live', 'In review', 'In progress', 'Planned'], 'badge'),
    column('Due', ['12 March', '28 March', '9 April', '2 May']),
    column('Budget', ['€ 24,000', '€ 8,500', '€ 12,750', '€ 6,200'], 'plain', 'right'),
  ]),
]);
