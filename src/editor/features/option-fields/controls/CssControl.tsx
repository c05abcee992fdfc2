import type { ReactElement } from 'react';
import { asText, isList, isObject, type Json, textsIn } from '../../../../prefab/common/json';
import { humanize } from '../../../../prefab/common/names';
import { SHADOWS } from '../../../../prefab/schema/shadows';
import { STYLE_CHOICES } from '../../../../prefab/schema/style';
import { viewColor } from '../../../../prefab/views';
import type { Choice } from '../../../../ui/picker-props';
import type { OnChange } from '../../../state/field-edits';
import { DraftInput, TextInput } from '../../../widgets/inputs';
import { JsonField } from '../../../widgets/JsonField';
import { TextPicker } from '../../../widgets/TextPicker';
import { scalarText } from './basic-controls';
import { ColorInput, THEME_COLOR_NAMES } from './theme-controls';

const CHOICES = new Map<string, readonly (string | Choice<string>)[]>([
  ...Object.entries(STYLE_CHOICES),
  ['borderStyle', ['none', 'solid', 'dashed', 'dotted']],
  [
    'boxShadow',
    SHADOWS.map((value, level) => ({ value, label: level === 0 ? 'None' : `Elevation ${level}` })),
  ],
]);

interface CssControlProps {
  readonly property: string;
  readonly value: Json;
  readonly onChange: OnChange;
}

export function CssControl({ property, value, onChange }: CssControlProps): ReactElement {
  const label = humanize(property);
  const choices = CHOICES.get(property);
  if (choices)
    return (
      <TextPicker label={label} value={scalarText(value)} choices={choices} onChange={onChange} />
    );
  if (/color$/i.test(property)) {
    // Styles write theme colours in lower case, where options have capitals.
    const color = viewColor(value).value || asText(value);
    const pick: OnChange<string> = (picked, isTyping) =>
      onChange(
        THEME_COLOR_NAMES.includes(picked) && picked !== 'Transparent'
          ? { type: 'THEME_COLOR', value: picked.toLowerCase() }
          : { type: 'STATIC', value: picked.toLowerCase() },
        isTyping,
      );
    return (
      <ColorInput
        label={label}
        value={THEME_COLOR_NAMES.find((name) => name.toLowerCase() === color) ?? color}
        onChange={pick}
      />
    );
  }
  if (isList(value)) {
    return (
      <DraftInput
        label={label}
        value={textsIn(value).join(' ')}
        onCommit={(text) => onChange(text.split(/\s+/))}
      />
    );
  }
  if (isObject(value)) return <JsonField label={label} value={value} onChange={onChange} />;
  return <TextInput label={label} value={scalarText(value)} onChange={onChange} />;
}
