import { type ReactElement, useState } from 'react';
import { asList, asText } from '../../../../prefab/common/json';
import { viewOption } from '../../../../prefab/views';
import { THEME_SIZES } from '../../../../sample-app/theme';
import { TextInput } from '../../../widgets/inputs';
import { TextPicker } from '../../../widgets/TextPicker';
import { scalarText } from './basic-controls';
import type { ControlProps } from './control-props';

const UNITS = ['px', '%', 'rem', 'em', 'vh', 'vw'];
const AMOUNT = /^-?(\d+\.?\d*|\.\d+)$/;

function splitLength(text: string): { amount: string; unit?: string } {
  const unit = UNITS.find(
    (each) => text.endsWith(each) && AMOUNT.test(text.slice(0, -each.length)),
  );
  return unit ? { amount: text.slice(0, -unit.length), unit } : { amount: text };
}

/** A number and a unit. Other text, such as `auto`, is kept as typed. */
export function UnitControl({ label, option, value, onChange }: ControlProps): ReactElement {
  const { amount, unit } = splitLength(scalarText(value));
  // Remembered, so that clearing the number to type another keeps the unit.
  const [lastUnit, setLastUnit] = useState(unit ?? 'px');
  if (unit && unit !== lastUnit) setLastUnit(unit);
  // Keep a typed unit in the field until it loses focus, so that Backspace can delete the unit.
  const [typed, setTyped] = useState<string>();
  const join = (text: string, withUnit: string): string => {
    const compact = text.replaceAll(' ', '');
    if (splitLength(compact).unit) return compact;
    return AMOUNT.test(compact) ? compact + withUnit : text;
  };
  const type = (text: string, isTyping?: boolean): void => {
    setTyped(text);
    onChange(join(text, lastUnit), isTyping);
  };
  const pickUnit = (picked: string): void => {
    setLastUnit(picked);
    onChange(join(amount, picked));
  };
  return (
    <div className="unit-control" onBlur={() => setTyped(undefined)}>
      <TextInput
        label={label}
        value={typed !== undefined && join(typed, lastUnit) === value ? typed : amount}
        placeholder={viewOption(option).configuration.placeholder}
        onChange={type}
      />
      <TextPicker label={`${label} unit`} value={lastUnit} choices={UNITS} onChange={pickUnit} />
    </div>
  );
}

export function SizeControl({ label, value, onChange }: ControlProps): ReactElement {
  return (
    <TextPicker
      label={label}
      value={scalarText(value)}
      none="None"
      choices={THEME_SIZES}
      allowsOwn
      onChange={onChange}
    />
  );
}

const SIDES = ['Top', 'Right', 'Bottom', 'Left'];
const NO_SPACE = '0rem';

export function SizesControl({ label, value, onChange }: ControlProps): ReactElement {
  const sizes = SIDES.map((_, side) => asText(asList(value)[side]) || NO_SPACE);
  return (
    <div className="sizes-control">
      {SIDES.map((side, index) => (
        <div key={side}>
          <TextPicker
            label={`${label}, ${side.toLowerCase()}`}
            value={sizes[index] ?? NO_SPACE}
            choices={[{ value: NO_SPACE, label: '0' }, ...THEME_SIZES]}
            allowsOwn
            onChange={(size) => onChange(sizes.with(index, size))}
          />
          <span>{side}</span>
        </div>
      ))}
    </div>
  );
}
