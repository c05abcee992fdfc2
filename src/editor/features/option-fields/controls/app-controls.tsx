// Controls that choose from the application: in the editor, the sample app stands in for it.
import type { ReactElement } from 'react';
import { selfAndAncestors } from '../../../../document/tree';
import { asText, isTrue, textsIn } from '../../../../prefab/common/json';
import { optionsOf } from '../../../../prefab/fields';
import { configurationOf, isModelOption } from '../../../../prefab/option-types';
import { viewReference } from '../../../../prefab/views';
import { findPropertyPath, type PropertyPath } from '../../../../sample-app/sample-app';
import { Picker } from '../../../../ui/Picker';
import type { Choice } from '../../../../ui/picker-props';
import { propertyChoices } from '../../../../ui/property-choices';
import { usePrefab, useSession } from '../../../state/hooks';
import { useSampleApp } from '../../../state/sample-app';
import { actionChoices } from '../../../state/wiring-choices';
import { TextPicker } from '../../../widgets/TextPicker';
import type { ControlProps } from './control-props';

const SAMPLE = 'Sample app';
const NOT_SET = 'Not set';

const asChoices = (items: readonly { id: string; name: string }[]): Choice<string>[] =>
  items.map(({ id, name }) => ({ value: id, label: name, group: SAMPLE }));

function idControl(list: 'models' | 'profiles' | 'actions'): (props: ControlProps) => ReactElement {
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

export const ModelControl = idControl('models');
export const ProfileControl = idControl('profiles');
export const AppActionControl = idControl('actions');

export function PartialPicker(props: {
  readonly label: string;
  readonly value: string;
  readonly onChange: (id: string) => void;
}): ReactElement {
  const { partials } = useSampleApp();
  return <TextPicker {...props} none="Empty slot" choices={asChoices(partials)} />;
}

/** The model that an option depends on, or else the nearest one chosen on or above its node. */
export function useModelInScope({ node, option }: ControlProps): string | undefined {
  const {
    doc: { read },
    isResult,
  } = useSession();
  const { place } = useSampleApp();
  const { dependsOn } = configurationOf(option);
  const candidates = [
    ...optionsOf(node.fields).filter(({ key }) => dependsOn !== undefined && key === dependsOn),
    ...selfAndAncestors(read, node.id).flatMap(({ fields }) =>
      optionsOf(fields).filter(isModelOption),
    ),
  ];
  return (
    candidates.map(({ value }) => asText(value)).find(Boolean) ??
    (isResult ? place.modelId : undefined)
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

export function EndpointControl({ label, value, onChange }: ControlProps): ReactElement {
  const app = useSampleApp();
  const pick = (id: string): void => {
    const page = app.pages.find(({ endpointId }) => endpointId === id);
    onChange(page ? { id, pageId: page.id, params: {} } : id);
  };
  const choices = app.pages.map(({ endpointId, name, url }) => ({
    value: endpointId,
    label: name,
    hint: url,
    group: SAMPLE,
  }));
  return (
    <TextPicker
      label={label}
      value={asText(viewReference(value).id ?? value)}
      none={NOT_SET}
      choices={choices}
      onChange={pick}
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
