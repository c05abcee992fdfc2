import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  filterFromRules,
  type FilterRule,
  OPERATORS,
  rulesOfFilter,
} from '../../../../prefab/filters';
import { findPropertyPath, pathLabel } from '../../../../sample-app/sample-app';
import { Picker } from '../../../../ui/Picker';
import { propertyChoices } from '../../../../ui/property-choices';
import { useSampleApp } from '../../../state/sample-app';
import { IconButton } from '../../../widgets/IconButton';
import { TextInput } from '../../../widgets/inputs';
import { JsonField } from '../../../widgets/JsonField';
import { TextPicker } from '../../../widgets/TextPicker';
import { useModelInScope } from './app-controls';
import type { ControlProps } from './control-props';

const OPERATOR_CHOICES = Object.entries(OPERATORS).map(([value, label]) => ({ value, label }));

export function FilterControl(props: ControlProps): ReactElement {
  const { label, value, onChange } = props;
  const app = useSampleApp();
  const choices = propertyChoices(app, useModelInScope(props), {});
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
            <TextInput
              label={`${name}, value`}
              value={String(rule.value)}
              onChange={(text, isTyping) =>
                change(rules.with(index, { ...rule, value: text }), isTyping)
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
        onPick={({ ids }) => change([...rules, { path: ids, operator: 'eq', value: '' }])}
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
