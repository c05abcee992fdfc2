import { Database, File, Globe, KeyRound, Link2, Puzzle, Table } from 'lucide-react';
import { type ReactElement, useEffect, useRef } from 'react';
import { seededId } from '../../../prefab/common/ids';
import { countOf } from '../../../prefab/common/names';
import { findModel, type Model } from '../../../sample-app/sample-app';
import type { Choice } from '../../../ui/picker-props';
import { profileShape } from '../app-shapes';
import { useApp, useStaging } from '../popup-context';
import { AnsweredPicker } from './AnsweredPicker';
import { useFieldLabel } from './field-label';

interface IdSelectorProps {
  value?: unknown;
  onChange?: (id: string) => void;
  disabled?: unknown;
  required?: unknown;
}

function IdPicker(
  props: IdSelectorProps & { label: string; placeholder: string; choices: Choice<string>[] },
): ReactElement {
  const { value, onChange, disabled, required, choices } = props;
  return (
    <AnsweredPicker
      label={useFieldLabel(props.label)}
      placeholder={props.placeholder}
      choices={value && !required ? [...choices, { value: '', label: 'None' }] : choices}
      isChosen={(id) => id === value}
      onPick={(id) => onChange?.(id)}
      disabled={Boolean(disabled)}
      emptyText="The sample app has none."
    />
  );
}

const modelChoice = ({ id, label, properties }: Model): Choice<string> => ({
  value: id,
  label,
  icon: <Database />,
  hint: countOf(properties.length, 'field'),
});

export function ModelSelector(props: IdSelectorProps & { scopedModels?: unknown }): ReactElement {
  const { models, place } = useApp();
  const around = models.filter(({ id }) => props.scopedModels && id === place.modelId);
  const choices = [
    ...around.map((model) => ({ ...modelChoice(model), hint: 'Around the drop' })),
    ...models.filter((model) => !around.includes(model)).map(modelChoice),
  ];
  return <IdPicker {...props} label="Model" placeholder="Select a model" choices={choices} />;
}

/** Also offers the relations of the model around the drop. Each gives the model at its other end. */
export function ModelRelationSelector(props: IdSelectorProps): ReactElement {
  const app = useApp();
  const around = findModel(app, app.place.modelId);
  const relations = (around?.properties ?? []).flatMap(({ label, referenceModelId: value }) =>
    value === undefined
      ? []
      : [{ value, label, icon: <Link2 />, group: `Relations of ${around?.label ?? ''}` }],
  );
  const choices = [...app.models.map(modelChoice), ...relations];
  return <IdPicker {...props} label="Model" placeholder="Select a model" choices={choices} />;
}

export function PartialSelector(
  props: IdSelectorProps & { label?: string; preSelected?: string; allowedTypes?: string[] },
): ReactElement {
  const { value, onChange, label = 'Select a partial', preSelected, allowedTypes } = props;
  const choices = useApp().partials.map(({ id, name, types = [] }) => ({
    value: id,
    label: name,
    icon: <Puzzle />,
    disabled: types.some((type) => allowedTypes?.includes(type) === false),
  }));
  const onMount = useRef(() => {
    const match = choices.find(
      (choice) => choice.label.toLowerCase() === preSelected?.toLowerCase(),
    );
    if (match && !match.disabled && !value) onChange?.(match.value);
  });
  useEffect(() => onMount.current(), []);
  return <IdPicker {...props} label={label} placeholder={label} choices={choices} />;
}

export function AuthenticationProfileSelector(
  props: Omit<IdSelectorProps, 'onChange'> & { onChange?: (id: string, profile: object) => void },
): ReactElement {
  const app = useApp();
  const pick = (id: string): void => {
    const profile = app.profiles.find((each) => each.id === id);
    if (profile) props.onChange?.(id, profileShape(app, profile));
  };
  const choices = app.profiles.map(({ id, name, loginModel }) => ({
    value: id,
    label: name,
    icon: <KeyRound />,
    hint: findModel(app, loginModel)?.label,
  }));
  return (
    <IdPicker
      {...props}
      label="Authentication profile"
      placeholder="Select a profile"
      choices={choices}
      onChange={pick}
      required
    />
  );
}

/** If the page has no allowed component, offers a made-up one for each allowed name and each model. */
export function ComponentSelector(props: {
  value?: unknown;
  onChange?: (component: object) => void;
  placeholder?: string;
  allowedComponents?: string[];
}): ReactElement {
  const { allowedComponents } = props;
  const {
    app: { models },
    onPage,
  } = useStaging();
  const real = onPage
    .filter(({ name }) => allowedComponents?.includes(name) ?? true)
    .map(({ label, ...value }) => ({ value, label, icon: <Table />, group: 'On the page' }));
  const madeUp = (allowedComponents ?? ['Component']).flatMap((name) =>
    models.map(({ id, label }) => ({
      value: {
        id: seededId('sample app', name, id),
        name,
        options: { model: { type: 'MODEL', value: id } },
      },
      label: `${name} of ${label}`,
      icon: <Table />,
      group: 'As if on the page',
    })),
  );
  return (
    <AnsweredPicker<{ id: string }>
      label={useFieldLabel('Component')}
      placeholder={props.placeholder ?? 'Select a component'}
      choices={real.length > 0 ? real : madeUp}
      isChosen={({ id }) => id === props.value}
      onPick={(component) => props.onChange?.(component)}
    />
  );
}

type Endpoint = string | { id?: string; pageId?: string; params?: object };

export function EndpointSelector(props: {
  value?: Endpoint | null;
  onChange?: (endpoint: Endpoint) => void;
  allowExternal?: unknown;
}): ReactElement {
  const { value } = props;
  const idOf = (endpoint: Endpoint | null | undefined): string | undefined =>
    typeof endpoint === 'string' ? endpoint : endpoint?.id;
  const choices: Choice<Endpoint>[] = useApp().pages.map(({ id, endpointId, name, url }) => ({
    value: { id: endpointId, pageId: id, params: {} },
    label: name,
    hint: url,
    icon: <File />,
  }));
  if (value && typeof value === 'string') choices.push({ value, label: value, icon: <Globe /> });
  return (
    <AnsweredPicker<Endpoint>
      label={useFieldLabel('Page')}
      placeholder={props.allowExternal ? 'Select a page, or type an address' : 'Select a page'}
      choices={choices}
      isChosen={(endpoint) => idOf(endpoint) === idOf(value)}
      onPick={(endpoint) => props.onChange?.(endpoint)}
      fromText={props.allowExternal ? String : undefined}
    />
  );
}
