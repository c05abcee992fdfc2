import { Trash2 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { humanize, uniqueName } from '../../../prefab/common/names';
import {
  hasChoices,
  isAggregate,
  isNumeric,
  isToMany,
  PROPERTY_KINDS,
  RELATION_KINDS,
} from '../../../prefab/schema/property-kinds';
import {
  isSystemProperty,
  omitting,
  renamedModel,
  renamedProperty,
  replacing,
  whyNoModelName,
  withKind,
  withNewProperty,
} from '../../../sample-app/edits';
import {
  findModel,
  isRelation,
  type Model,
  type Property,
  type SampleApp,
} from '../../../sample-app/sample-app';
import { Picker } from '../../../ui/Picker';
import type { Choice } from '../../../ui/picker-props';
import { Field } from '../../widgets/form';
import { DraftInput, TagsInput } from '../../widgets/inputs';
import { TextPicker } from '../../widgets/TextPicker';
import { useAppEditing } from './app-edits';
import { modelChoices } from './PlaceView';
import { Table } from './Table';

const KINDS = PROPERTY_KINDS.map((kind) => ({
  value: kind,
  label: humanize(kind),
  group: RELATION_KINDS.includes(kind) ? 'Relations' : 'Values',
})).sort((a, b) => a.group.localeCompare(b.group));

/** The relations and properties that a count or a sum can be taken over. */
function aggregateChoices(app: SampleApp, model: Model, kind: string): Choice<string[]>[] {
  return model.properties
    .filter((relation) => isToMany(relation.kind))
    .flatMap(({ id, label, referenceModelId }) =>
      kind === 'COUNT'
        ? [{ value: [id], label }]
        : (findModel(app, referenceModelId)?.properties ?? [])
            .filter(
              (each) => isNumeric(each.kind) && !isAggregate(each.kind) && !isSystemProperty(each),
            )
            .map((each) => ({ value: [id, each.id], label: `${label} › ${each.label}` })),
    );
}

export function ModelView({ model }: { readonly model: Model }): ReactElement {
  const { app, change } = useAppEditing();
  const setModel = (next: Model): void => change({ models: replacing(app.models, next) });
  const set = (property: Property): void =>
    setModel({ ...model, properties: replacing(model.properties, property) });
  const settingOf = (property: Property): ReactNode => {
    if (isRelation(property))
      return (
        <TextPicker
          label="Related model"
          value={property.referenceModelId ?? ''}
          choices={modelChoices(app)}
          onChange={(referenceModelId) => set({ ...property, referenceModelId })}
        />
      );
    if (hasChoices(property.kind))
      return (
        <TagsInput
          label="Choices"
          tags={property.values ?? []}
          onChange={(values) => set({ ...property, values })}
        />
      );
    return (
      isAggregate(property.kind) && (
        <Picker
          label="Over"
          placeholder="Choose what it goes over"
          emptyText="This needs a relation to many records."
          choices={aggregateChoices(app, model, property.kind)}
          isChosen={(over) => over.join() === property.over?.join()}
          onPick={(over) => set({ ...property, over })}
        />
      )
    );
  };
  const cellsOf = (property: Property): ReactNode[] => {
    const name = <span className="code faint">{property.name}</span>;
    if (isSystemProperty(property))
      return [
        <span className="cell-text">{property.label}</span>,
        name,
        <span className="cell-text">{humanize(property.kind)}</span>,
        null,
      ];
    return [
      <DraftInput
        label="Label"
        value={property.label}
        whyRefused={(text) => (text === '' ? 'A property needs a label.' : undefined)}
        onCommit={(label) => set(renamedProperty(model, property, label))}
      />,
      name,
      <TextPicker
        label="Kind"
        value={property.kind}
        choices={KINDS}
        onChange={(kind) => set(withKind(app, property, kind))}
      />,
      settingOf(property),
    ];
  };
  const whyRefused = (label: string): string | undefined => {
    const reason = whyNoModelName(app, label, model.id);
    return reason && `The name ${reason}.`;
  };
  return (
    <>
      <Field label="Name">
        <DraftInput
          label="Model name"
          value={model.label}
          whyRefused={whyRefused}
          onCommit={(label) => setModel(renamedModel(model, label))}
        />
      </Field>
      <Table
        noun="property"
        columns={['Property', 'Name', 'Kind', 'Settings']}
        items={model.properties}
        nameOf={({ label }) => label}
        cellsOf={cellsOf}
        canRemove={(property) => !isSystemProperty(property)}
        onRemove={({ id }) => setModel({ ...model, properties: omitting(model.properties, id) })}
        onAdd={() =>
          setModel(
            withNewProperty(
              model,
              uniqueName(
                'New property',
                model.properties.map(({ label }) => label),
                ' ',
              ),
              'STRING',
            ),
          )
        }
      />
      <button
        type="button"
        className="button"
        onClick={() => change({ models: omitting(app.models, model.id) })}
      >
        <Trash2 /> Delete the model, with its relations
      </button>
    </>
  );
}
