import type { ReactElement } from 'react';
import { dropTarget } from '../../../sample-app/edits';
import type { SampleApp } from '../../../sample-app/sample-app';
import type { Choice } from '../../../ui/picker-props';
import { useSampleApp } from '../../state/sample-app';
import { Switch } from '../../widgets/choices';
import { Field } from '../../widgets/form';
import { TextPicker } from '../../widgets/TextPicker';
import { useAppEditing } from './app-edits';

export const modelChoices = ({ models }: SampleApp): Choice<string>[] =>
  models.map(({ id, label }) => ({ value: id, label }));

export function PlaceView(): ReactElement {
  const { change } = useAppEditing();
  const app = useSampleApp();
  const { place } = app;
  const { page, partial } = dropTarget(app);
  const targets = [
    ...app.pages.map(({ id, name }) => ({ value: id, label: name, group: 'Pages' })),
    ...app.partials.map(({ id, name }) => ({ value: id, label: name, group: 'Partials' })),
  ];
  return (
    <>
      <p className="hint">
        Where a test drop lands. A pop-up asks for this through its helpers, and a property selector
        without a model uses the one around it.
      </p>
      <Field label="Dropped on">
        <TextPicker
          label="Dropped on"
          value={(page ?? partial)?.id ?? ''}
          choices={targets}
          onChange={(on) => change({ place: { ...place, on } })}
        />
      </Field>
      <Field label="Model around it">
        <TextPicker
          label="Model around it"
          value={place.modelId}
          none="None"
          choices={modelChoices(app)}
          onChange={(modelId) => change({ place: { ...place, modelId } })}
        />
      </Field>
      <Field label="Inside a form" note={place.modelId === '' && 'A form needs a model.'}>
        <fieldset disabled={place.modelId === ''}>
          <Switch
            label="Inside a form"
            isOn={place.isInForm}
            onChange={(isInForm) => change({ place: { ...place, isInForm } })}
          />
        </fieldset>
      </Field>
    </>
  );
}
