import { Braces, Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { JsonObject } from '../../../../prefab/common/json';
import {
  filterFromRules,
  type FilterRule,
  OPERATORS,
  rulesOfFilter,
} from '../../../../prefab/filters';
import { findPropertyPath, pathLabel, type Property } from '../../../../sample-app/sample-app';
import { Picker } from '../../../../ui/Picker';
import type { Choice } from '../../../../ui/picker-props';
import { propertyChoices } from '../../../../ui/property-choices';
import type { OnChange } from '../../../state/field-edits';
import { useSampleApp } from '../../../state/sample-app';
import { IconButton } from '../../../widgets/IconButton';
import { TextInput } from '../../../widgets/inputs';
import { JsonField } from '../../../widgets/JsonField';
import { TextPicker } from '../../../widgets/TextPicker';
import { useModelInScope } from './app-controls';
import type { ControlProps } from './control-props';
import { chipLabel } from './reference-choices';
import { useReferenceChoices } from './VariableControl';

const OPERATOR_CHOICES = Object.entries(OPERATORS).map(([value, label]) => ({ value, label }));

const YES_OR_NO = [
  { value: 'true', label: 'Yes' },
  { value: 'false', label: 'No' },
];

const fixedValuesOf = (property: Property | undefined): Choice<string>[] | undefined =>
  property?.kind.startsWith('BOOLEAN')
    ? YES_OR_NO
    : property?.values?.map((value) => ({ value, label: value }));

interface RuleValueProps {
  readonly label: string;
  readonly property: Property | undefined;
  readonly value: FilterRule['value'];
  readonly references: () => Choice<JsonObject>[];
  readonly onChange: OnChange<FilterRule['value']>;
}

function RuleValue({ label, property, value, references, onChange }: RuleValueProps): ReactElement {
  const app = useSampleApp();
  if (typeof value === 'object')
    return (
      <Picker<FilterRule['value']>
        label={label}
        current={`{{ ${chipLabel(app, value)} }}`}
        choices={() => [{ value: '', label: 'A fixed value' }, ...references()]}
        onPick={onChange}
      />
    );
  const choices = fixedValuesOf(property);
  if (choices)
    return (
      <TextPicker
        label={label}
        value={String(value)}
        none="Empty"
        choices={choices}
        onChange={onChange}
      />
    );
  return (
    <div className="variable-text">
      <TextInput label={label} value={String(value)} onChange={onChange} />
      <Picker
        label="Properties and variables"
        choices={references}
        onPick={onChange}
        trigger={
          <IconButton
            icon={Braces}
            label={`Take ${label} from a property or variable`}
            tip="Use a property or variable"
          />
        }
      />
    </div>
  );
}

/** Also edits display logic, which is a filter on the surrounding record or else on the signed-in user. */
export function FilterControl(props: ControlProps): ReactElement {
  const { label, value, onChange } = props;
  const app = useSampleApp();
  const otherwise = props.option.type === 'DISPLAY_LOGIC' ? app.profiles[0]?.loginModel : undefined;
  const choices = propertyChoices(app, useModelInScope(props) || otherwise, {});
  const references = useReferenceChoices(props);
  const rules = rulesOfFilter(value);
  if (!rules) return <JsonField label={label} value={value} onChange={onChange} />;
  const change = (next: readonly FilterRule[], isTyping?: boolean): void =>
    onChange(filterFromRules(next), isTyping);
  return (
    <div className="stack">
      {rules.map((rule, index) => {
        const path = findPropertyPath(app, rule.path);
        const name = path ? pathLabel(path) : 'Unknown property';
        return (
          <div key={index} className="filter-rule">
            <span className="truncate">{name}</span>
            <TextPicker
              label={`${name}, comparison`}
              value={rule.operator}
              choices={OPERATOR_CHOICES}
              onChange={(operator) => change(rules.with(index, { ...rule, operator }))}
            />
            <RuleValue
              label={`${name}, value`}
              property={path?.property}
              value={rule.value}
              references={references}
              onChange={(next, isTyping) =>
                change(rules.with(index, { ...rule, value: next }), isTyping)
              }
            />
            <IconButton
              icon={X}
              label={`Remove the rule on ${name}`}
              onClick={() => change(rules.toSpliced(index, 1))}
            />
          </div>
        );
      })}
      <Picker
        label={label}
        choices={choices}
        onPick={({ ids, property }) =>
          change([
            ...rules,
            { path: ids, operator: 'eq', value: fixedValuesOf(property)?.[0]?.value ?? '' },
          ])
        }
        trigger={
          <button
            type="button"
            className="input picker-trigger faint"
            aria-label={`${label}: add a rule`}
          >
            <Plus /> <span>Add a rule</span>
          </button>
        }
      />
    </div>
  );
}
