import { Database, File, Puzzle } from 'lucide-react';
import { type ReactElement, useEffect, useRef } from 'react';
import { countOf } from '../../../prefab/names';
import { Picker } from '../../../ui/Picker';
import { usePopup } from '../popup-context';
import { useFieldLabel } from './field-label';

interface IdSelectorProps {
  value?: unknown;
  onChange?: (id: string) => void;
  disabled?: unknown;
}

export function ModelSelector({ value, onChange, disabled }: IdSelectorProps): ReactElement {
  const { app } = usePopup();
  return (
    <Picker
      label={useFieldLabel('Model')}
      placeholder="Select a model"
      choices={app.models.map(({ id, label, properties }) => ({
        value: id,
        label,
        icon: <Database />,
        hint: countOf(properties.length, 'field'),
      }))}
      isChosen={(id) => id === value}
      onPick={(id) => onChange?.(id)}
      disabled={Boolean(disabled)}
    />
  );
}

/** A test drop lands on an empty page, with no record around it whose relations it could offer. */
export const ModelRelationSelector = ModelSelector;

export function PartialSelector(
  props: IdSelectorProps & { label?: string; preSelected?: string },
): ReactElement {
  const { value, onChange, label = 'Select a partial', preSelected } = props;
  const { app } = usePopup();
  const onMount = useRef(() => {
    const match = app.partials.find(
      ({ name }) => name.toLowerCase() === preSelected?.toLowerCase(),
    );
    if (match && !value) onChange?.(match.id);
  });
  useEffect(() => onMount.current(), []);
  return (
    <Picker
      label={useFieldLabel(label)}
      placeholder={label}
      choices={[
        ...app.partials.map(({ id, name }) => ({ value: id, label: name, icon: <Puzzle /> })),
        ...(value ? [{ value: '', label: 'None' }] : []),
      ]}
      isChosen={(id) => id === value}
      onPick={(id) => onChange?.(id)}
    />
  );
}

interface Endpoint {
  id: string;
  pageId: string;
  params: object;
}

export function EndpointSelector(props: {
  value?: Partial<Endpoint> | string | null;
  onChange?: (endpoint: Endpoint) => void;
}): ReactElement {
  const { app } = usePopup();
  const chosenId = typeof props.value === 'object' ? props.value?.id : undefined;
  return (
    <Picker
      label={useFieldLabel('Page')}
      placeholder="Select a page"
      choices={app.pages.map((page) => ({
        value: page,
        label: page.name,
        hint: page.url,
        icon: <File />,
      }))}
      isChosen={({ endpointId }) => endpointId === chosenId}
      onPick={({ endpointId, id }) => props.onChange?.({ id: endpointId, pageId: id, params: {} })}
    />
  );
}
