import { ArrowLeft, Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { setCalledAction } from '../../../document/edits/actions';
import { wiringNamed } from '../../../document/popup/bindings';
import type { Json, JsonObject } from '../../../prefab/common/json';
import { objectsIn, refIdOf } from '../../../prefab/fields';
import { isAggregate } from '../../../prefab/schema/property-kinds';
import {
  type EventFields,
  type PrefabFields,
  viewEvent,
  viewPrefab,
  viewVariable,
} from '../../../prefab/views';
import { attributeRef } from '../../../sample-app/attributes';
import { isSystemProperty } from '../../../sample-app/edits';
import { findModel, findProperty, ownerOf, type SampleApp } from '../../../sample-app/sample-app';
import { Picker } from '../../../ui/Picker';
import type { Choice } from '../../../ui/picker-props';
import { fieldSetter } from '../../state/field-edits';
import { useSession } from '../../state/hooks';
import { useSampleApp } from '../../state/sample-app';
import {
  actionChoices,
  type ItemProps,
  resultChoices,
  variableChoices,
} from '../../state/wiring-choices';
import { Field } from '../../widgets/form';
import { IconButton } from '../../widgets/IconButton';
import { TextPicker } from '../../widgets/TextPicker';
import { SampleIdField } from './SampleIdField';

type EventProps = ItemProps & { readonly actionIndex: number };

const propertyChoices = (app: SampleApp, modelId: Json | undefined): Choice<string>[] =>
  (findModel(app, modelId)?.properties ?? [])
    .filter((property) => !isSystemProperty(property) && !isAggregate(property.kind))
    .map(({ id, label }) => ({ value: id, label }));

/** What an event can assign to. The build takes only text there, so a called action's inputs are given by name. */
function targetsOf(app: SampleApp, prefab: PrefabFields, event: EventFields): Choice<string>[] {
  const { kind, options } = viewEvent(event);
  const { object, modelAction } = options.ref;
  if (kind === 'create') return propertyChoices(app, options.modelId);
  if (kind === 'update')
    return propertyChoices(
      app,
      viewVariable(wiringNamed(prefab, 'variables', object)).options.modelId,
    );
  return variableChoices(
    prefab,
    (variable) => modelAction !== '' && viewVariable(variable).ref.actionId === modelAction,
  ).map(({ label }) => ({ value: label, label }));
}

/** The values that can be assigned. A form offers its field for the target property, or else all its fields. */
function sourcesFor(
  app: SampleApp,
  { prefab, actionIndex, index }: EventProps,
  target: string,
): Choice<string[]>[] {
  const property = findProperty(app, target);
  const variables = objectsIn(prefab.fields.variables).filter(refIdOf);
  const ofVariables = variables.flatMap((variable): Choice<string[]>[] => {
    const [ref, name] = [refIdOf(variable), viewVariable(variable).name];
    if (variable.kind !== 'construct') return [{ value: [ref], label: name }];
    const fields = property
      ? [{ value: property.id, label: property.label }]
      : propertyChoices(app, viewVariable(variable).options.modelId);
    return fields.map(({ value, label }) => ({
      value: [ref, attributeRef(value)],
      label: `${label}, of ${name}`,
    }));
  });
  const earlier = objectsIn(viewPrefab(prefab.fields).actions[actionIndex]?.json.events).slice(
    0,
    index,
  );
  const all = [
    ...ofVariables,
    ...resultChoices(earlier).map(({ value, label }) => ({ value: [value], label })),
  ];
  return all.sort((a, b) => b.value.length - a.value.length);
}

function Assigns(props: EventProps): ReactElement {
  const { prefab, actionIndex, index, item } = props;
  const session = useSession();
  const app = useSampleApp();
  const views = viewEvent(item).options.assign;
  const assigns: JsonObject[] = views.map(({ json }) => json);
  const set = fieldSetter(
    session,
    prefab.id,
    ['actions', actionIndex, 'events', index, 'options', 'assign'],
    'an event’s assigns',
  );
  const targets = targetsOf(app, prefab.fields, item);
  const assigning = (
    leftHandSide: string,
    path = sourcesFor(app, props, leftHandSide)[0]?.value,
  ): JsonObject => ({ leftHandSide, ...(path && { ref: { path } }) });
  return (
    <>
      {views.map(({ leftHandSide: target, ref: { path } }, place) => {
        const own = targets.find(({ value }) => value === target);
        const stray = own ? undefined : findProperty(app, target);
        const label = own?.label ?? stray?.label ?? target;

        return (
          <div key={place} className="assign-row">
            <span className="truncate" title={label}>
              {label}
            </span>
            <ArrowLeft className="faint" />
            <Picker
              label={`Value for ${label}`}
              placeholder={path.join(' › ') || 'Choose'}
              emptyText="Add a variable first."
              choices={sourcesFor(app, props, target)}
              isChosen={(each) => each.join() === path.join()}
              onPick={(picked) => set(assigns.with(place, assigning(target, picked)))}
            />
            <IconButton
              icon={X}
              label={`Remove the assign to ${label}`}
              onClick={() => set(assigns.toSpliced(place, 1))}
            />
            {stray && (
              <p className="field-error">
                This is a property of {ownerOf(app, target)?.label}, not of the event’s model.
              </p>
            )}
          </div>
        );
      })}
      <Picker
        label="Assign to"
        trigger={
          <button type="button" className="button quiet add">
            <Plus /> Assign
          </button>
        }
        emptyText={
          item.kind === 'action'
            ? 'The called action has no more inputs.'
            : 'Choose a model first, or leave the assigns to the pop-up.'
        }
        choices={targets.filter(
          ({ value }) => !assigns.some(({ leftHandSide }) => leftHandSide === value),
        )}
        onPick={(target) => set([...assigns, assigning(target)])}
      />
    </>
  );
}

export function EventForm(props: EventProps): ReactElement {
  const { prefab, actionIndex, index, item } = props;
  const session = useSession();
  const { id, fields } = prefab;
  const path = ['actions', actionIndex, 'events', index];
  const { options } = viewEvent(item);
  const { ref } = options;
  const setter = (...keys: string[]): ((value: string) => void) =>
    fieldSetter(session, id, [...path, 'options', ...keys], 'an event');
  const variable = (
    label: string,
    key: 'object' | 'username' | 'password',
    kind: string,
  ): ReactElement => (
    <Field label={label}>
      <TextPicker
        label={label}
        value={ref[key]}
        choices={variableChoices(fields, (each) => each.kind === kind)}
        onChange={setter('ref', key)}
      />
    </Field>
  );
  switch (item.kind) {
    case 'create':
      return (
        <>
          <SampleIdField list="models" value={options.modelId} onChange={setter('modelId')} />
          <Assigns {...props} />
        </>
      );
    case 'update':
      return (
        <>
          {variable('Record', 'object', 'object')}
          <Assigns {...props} />
        </>
      );
    case 'delete':
      return variable('Record', 'object', 'object');
    case 'action':
      return (
        <>
          <Field label="Calls">
            <TextPicker
              label="Calls"
              value={ref.modelAction}
              choices={actionChoices(fields).filter(
                ({ value }) => value !== viewPrefab(fields).actions[actionIndex]?.ref.id,
              )}
              onChange={(action) =>
                session.edit('Change an event', (draft) => setCalledAction(draft, id, path, action))
              }
            />
          </Field>
          <Assigns {...props} />
        </>
      );
    case 'authenticate_user':
      return (
        <>
          <SampleIdField
            list="profiles"
            value={options.authenticationProfileId}
            onChange={setter('authenticationProfileId')}
          />
          {variable('User name', 'username', 'string')}
          {variable('Password', 'password', 'string')}
        </>
      );
    default:
      return <p className="hint">The format has no options for this kind. Play skips it.</p>;
  }
}
