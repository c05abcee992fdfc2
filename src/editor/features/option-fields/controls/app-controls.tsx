// Controls that choose from the application: in the editor, the sample app stands in for it.
import type { ReactElement } from 'react';
import type { DocReader } from '../../../../document/doc';
import type { Id } from '../../../../document/records';
import { selfAndAncestors } from '../../../../document/tree';
import { asText, isTrue, textsIn } from '../../../../prefab/common/json';
import { optionsOf } from '../../../../prefab/fields';
import { configurationOf, isModelOption, modelIdIn } from '../../../../prefab/option-types';
import { isToMany } from '../../../../prefab/schema/property-kinds';
import { viewReference } from '../../../../prefab/views';
import { dropTarget } from '../../../../sample-app/edits';
import {
  findModel,
  findPropertyPath,
  ownerOf,
  type PropertyPath,
  type SampleApp,
} from '../../../../sample-app/sample-app';
import { Picker } from '../../../../ui/Picker';
import type { Choice } from '../../../../ui/picker-props';
import { propertyChoices } from '../../../../ui/property-choices';
import { usePrefab, useSession } from '../../../state/hooks';
import { useSampleApp } from '../../../state/sample-app';
import { actionChoices } from '../../../state/wiring-choices';
import { TextPicker } from '../../../widgets/TextPicker';
import { TextControl } from './basic-controls';
import type { ControlProps } from './control-props';

const SAMPLE = 'Sample app';
const NOT_SET = 'Not set';

const asChoices = (items: readonly { id: string; name: string }[]): Choice<string>[] =>
  items.map(({ id, name }) => ({ value: id, label: name, group: SAMPLE }));

function idControl(list: 'profiles' | 'actions'): (props: ControlProps) => ReactElement {
  return function IdControl({ label, value, onChange }) {
    const items = useSampleApp()[list];
    return (
      <TextPicker
        label={label}
        value={asText(value)}
        none={NOT_SET}
        choices={asChoices(items)}
        onChange={onChange}
      />
    );
  };
}

export const ProfileControl = idControl('profiles');
export const AppActionControl = idControl('actions');

/** If a pop-up made the variable, shows it by name, and offers the other variables of its action. */
export function ActionVariableControl(props: ControlProps): ReactElement {
  const { label, value, onChange } = props;
  const action = useSampleApp().actions.find(({ variables }) =>
    variables.some(({ id }) => id === value),
  );
  if (!action) return <TextControl {...props} />;
  const choices = action.variables.map(({ id, name }) => ({
    value: id,
    label: name,
    group: action.name,
  }));
  return (
    <TextPicker
      label={label}
      value={asText(value)}
      none={NOT_SET}
      choices={choices}
      onChange={onChange}
    />
  );
}

export function PartialPicker(props: {
  readonly label: string;
  readonly value: string;
  readonly onChange: (id: string) => void;
}): ReactElement {
  const { partials } = useSampleApp();
  return <TextPicker {...props} none="Empty slot" choices={asChoices(partials)} />;
}

/** The models of the records around a node, nearest first. The last is the page's. */
export const modelsAround = (doc: DocReader, app: SampleApp, nodeId: Id): string[] => [
  ...selfAndAncestors(doc, nodeId)
    .slice(1)
    .flatMap(({ fields }) =>
      optionsOf(fields)
        .filter(isModelOption)
        .map(({ value }) => modelIdIn(value)),
    ),
  dropTarget(app).page?.modelId ?? '',
];

/** Picks a model or, for a list, a relation of a surrounding record. */
export function ModelControl({ label, option, node, value, onChange }: ControlProps): ReactElement {
  const app = useSampleApp();
  const { read } = useSession().doc;
  const around =
    option.type === 'MODEL_AND_RELATION' ? [...new Set(modelsAround(read, app, node.id))] : [];
  const relations = around
    .flatMap((id) => findModel(app, id)?.properties ?? [])
    .filter(({ kind }) => isToMany(kind));
  const pick = (id: string): void => {
    const relation = relations.find((each) => each.id === id);
    onChange(
      relation ? { id: [id], type: 'PROPERTY', contextModelId: relation.referenceModelId } : id,
    );
  };
  const choices = [
    ...asChoices(app.models),
    ...relations.map(({ id, label: name }) => ({
      value: id,
      label: `${ownerOf(app, id)?.label ?? ''} › ${name}`,
      group: 'Of the record around',
    })),
  ];
  return (
    <TextPicker
      label={label}
      value={asText([viewReference(value).id ?? value].flat()[0])}
      none={NOT_SET}
      choices={choices}
      onChange={pick}
    />
  );
}

/** The model that an option depends on, or else the nearest one chosen on or above its node. */
export function useModelInScope({ node, option }: ControlProps): string | undefined {
  const {
    doc: { read },
    isResult,
  } = useSession();
  const app = useSampleApp();
  const { dependsOn } = configurationOf(option);
  const candidates = [
    ...optionsOf(node.fields).filter(({ key }) => dependsOn !== undefined && key === dependsOn),
    ...selfAndAncestors(read, node.id).flatMap(({ fields }) =>
      optionsOf(fields).filter(isModelOption),
    ),
  ];
  return (
    candidates.map(({ value }) => modelIdIn(value)).find(Boolean) ??
    (isResult ? (dropTarget(app).page?.modelId ?? app.place.modelId) : undefined)
  );
}

export function PropertyControl(props: ControlProps): ReactElement {
  const { label, option, value, onChange } = props;
  const { allowedKinds, disabledNames, allowRelations } = configurationOf(option);
  const id = viewReference(value).id ?? value;
  const app = useSampleApp();
  const chosen = findPropertyPath(app, id);
  const choices = propertyChoices(app, useModelInScope(props), {
    allowedKinds: textsIn(allowedKinds),
    disabledNames: textsIn(disabledNames),
    allowRelations: isTrue(allowRelations),
  });
  return (
    <Picker<PropertyPath | undefined>
      label={label}
      choices={[{ value: undefined, label: NOT_SET }, ...choices]}
      isChosen={(path) => (path ? path.ids.join() === chosen?.ids.join() : !id)}
      placeholder={chosen?.property.label ?? 'A property of another app'}
      onPick={(path) => onChange(path ? { id: path.ids, type: 'PROPERTY' } : '')}
    />
  );
}

/** One of the prefab's own actions, by its ref. */
export function PrefabActionControl({ label, node, value, onChange }: ControlProps): ReactElement {
  const actions = actionChoices(usePrefab(node.prefabId)?.fields ?? {});
  return (
    <TextPicker
      label={label}
      value={viewReference(value).ref.value || asText(value)}
      none={NOT_SET}
      choices={actions}
      onChange={(name) => onChange(name.startsWith('#') ? { ref: { value: name } } : name)}
    />
  );
}
