import type { ReactElement } from 'react';
import type { OptionPlace, PagePlace } from '../../../document/edits/interactions';
import type { Id } from '../../../document/records';
import { asText, type Json } from '../../../prefab/common/json';
import { OPTION_TYPES_BY_VALUE_TYPE } from '../../../prefab/interactions';
import { Picker } from '../../../ui/Picker';
import { useLiveDoc } from '../../state/hooks';
import { useSampleApp } from '../../state/sample-app';
import { optionChoices } from '../../state/wiring-choices';
import { Field } from '../../widgets/form';
import { nodeIdNamed } from './sentence';

interface OptionPickerProps {
  readonly prefabId: Id;
  readonly label: string;
  readonly valueType: string;
  readonly nodeName: Json | undefined;
  readonly optionKey: Json | undefined;
  readonly onPick: (place: OptionPlace | undefined) => void;
  /** Given if a page can be picked instead of an option. */
  readonly page?: {
    readonly endpointId: Json | undefined;
    readonly onPick: (page: PagePlace) => void;
  };
}

/** Ties a global interaction's parameter or result to an option. */
export function OptionPicker({
  prefabId,
  label,
  valueType,
  nodeName,
  optionKey,
  onPick,
  page,
}: OptionPickerProps): ReactElement {
  const doc = useLiveDoc();
  const app = useSampleApp();
  const nodeId = nodeIdNamed(doc, prefabId, nodeName);
  const choices = [
    ...(page ? app.pages : []).map(({ id, endpointId, name, url }) => ({
      value: { pageId: id, endpointId },
      label: name,
      hint: url,
      group: 'Sample app',
    })),
    ...optionChoices(doc, prefabId, valueType),
  ];
  const fitting = OPTION_TYPES_BY_VALUE_TYPE.get(valueType)?.join(' or ');
  const note =
    choices.length === 0 &&
    (fitting
      ? `This needs an option of the type ${fitting}, and no node has one.`
      : `Only a pop-up or the builder can give a ${valueType}.`);
  const isChosen = (place: OptionPlace | PagePlace | undefined): boolean => {
    if (!place) return optionKey === undefined && page?.endpointId === undefined;
    return 'pageId' in place
      ? place.endpointId === page?.endpointId
      : place.nodeId === nodeId && place.key === optionKey;
  };
  return (
    <Field label={label} note={note}>
      <Picker<OptionPlace | PagePlace | undefined>
        label={label}
        placeholder={asText(optionKey)}
        choices={[{ value: undefined, label: 'Not set' }, ...choices]}
        isChosen={isChosen}
        onPick={(place) => (place && 'pageId' in place ? page?.onPick(place) : onPick(place))}
      />
    </Field>
  );
}
