import { ArrowDown, ArrowUp, Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { moveItem } from '../../../prefab/common/json';
import { humanize } from '../../../prefab/common/names';
import { findModel, type PropertyPath } from '../../../sample-app/sample-app';
import type { Choice } from '../../../ui/picker-props';
import { propertyChoices, type PropertyLimits } from '../../../ui/property-choices';
import { useApp } from '../popup-context';
import { AnsweredPicker } from './AnsweredPicker';
import { useFieldLabel } from './field-label';

interface Pick {
  id?: string | string[];
  type?: string;
  kind?: string;
  label?: string;
  format?: string;
}

interface SelectorProps extends PropertyLimits {
  modelId?: string | null;
  disabled?: unknown;
  /** Hides the properties behind relations, which a form cannot write to. Only our own wizards set it. */
  isOwnOnly?: boolean;
}

const NO_MODEL = 'Select a model first';

function useChoices(props: SelectorProps): Choice<PropertyPath>[] {
  const app = useApp();
  const model = findModel(app, props.modelId === undefined ? app.place.modelId : props.modelId);
  const choices = model ? propertyChoices(app, model.id, props) : [];
  return props.isOwnOnly ? choices.filter(({ value }) => value.via.length === 0) : choices;
}

const isPickOf = (pick: Pick | undefined, { ids }: PropertyPath): boolean =>
  [pick?.id].flat().join() === ids.join();

const FORMATS = new Map([
  ['DATE', ['dd-MM-yyyy', 'MM/dd/yyyy', 'd MMMM yyyy']],
  ['DATE_TIME', ['dd-MM-yyyy HH:mm', 'MM/dd/yyyy h:mm a']],
  ['TIME', ['HH:mm', 'h:mm a']],
]);

export function PropertySelector(
  props: SelectorProps & {
    value?: Pick | '' | null;
    onChange?: (pick: Pick) => void;
    showFormat?: unknown;
    error?: unknown;
  },
): ReactElement {
  const choices = useChoices(props);
  const pick = props.value || undefined;
  const kind = choices.find(({ value }) => isPickOf(pick, value))?.value.property.kind;
  const formats = props.showFormat ? FORMATS.get(kind ?? '') : undefined;
  return (
    <div className="popup-picks" data-invalid={Boolean(props.error)}>
      <AnsweredPicker
        label={useFieldLabel('Property')}
        placeholder={choices.length > 0 ? 'Select a property' : NO_MODEL}
        choices={choices}
        isChosen={(path) => isPickOf(pick, path)}
        onPick={({ ids }) => props.onChange?.({ id: [...ids], type: 'PROPERTY' })}
        disabled={Boolean(props.disabled) || choices.length === 0}
      />
      {formats && (
        <AnsweredPicker
          label="Format"
          placeholder="Default format"
          choices={formats.map((format) => ({ value: format, label: format }))}
          isChosen={(format) => format === pick?.format}
          onPick={(format) => props.onChange?.({ ...pick, format })}
        />
      )}
    </div>
  );
}

export function PropertiesSelector(
  props: SelectorProps & { value?: Pick[] | null; onChange?: (picks: Pick[]) => void },
): ReactElement {
  const choices = useChoices(props);
  const picks = props.value ?? [];
  const change = (next: Pick[]): void => props.onChange?.(next);
  const isChosen = (path: PropertyPath): boolean => picks.some((pick) => isPickOf(pick, path));
  const toggle = (path: PropertyPath): void => {
    const { kind, label } = path.property;
    change(
      isChosen(path)
        ? picks.filter((pick) => !isPickOf(pick, path))
        : [...picks, { id: [...path.ids], type: 'PROPERTY', kind, label }],
    );
  };
  return (
    <div className="popup-picks">
      <AnsweredPicker
        label={useFieldLabel('Properties')}
        placeholder={
          choices.length > 0 ? (
            <>
              <Plus /> Add properties
            </>
          ) : (
            NO_MODEL
          )
        }
        choices={choices}
        isChosen={isChosen}
        onPick={toggle}
        disabled={choices.length === 0}
        staysOpen
      />
      {picks.map((pick, index) => {
        const label =
          choices.find(({ value }) => isPickOf(pick, value))?.label ?? pick.label ?? 'Property';
        return (
          <div key={[pick.id].flat().join()} className="popup-pick">
            <span className="grow truncate">{label}</span>
            <span className="picker-hint">{humanize(pick.kind ?? '')}</span>
            <button
              type="button"
              className="icon-button"
              aria-label={`Move ${label} up`}
              disabled={index === 0}
              onClick={() => change(moveItem(picks, index, index - 1))}
            >
              <ArrowUp />
            </button>
            <button
              type="button"
              className="icon-button"
              aria-label={`Move ${label} down`}
              disabled={index === picks.length - 1}
              onClick={() => change(moveItem(picks, index, index + 1))}
            >
              <ArrowDown />
            </button>
            <button
              type="button"
              className="icon-button"
              aria-label={`Remove ${label}`}
              onClick={() => change(picks.toSpliced(index, 1))}
            >
              <X />
            </button>
          </div>
        );
      })}
    </div>
  );
}
