import type { ReactElement } from 'react';
import { asText, isList, isTrue } from '../../../../prefab/common/json';
import { configurationOf, variableText } from '../../../../prefab/option-types';
import { THEME_COLORS, THEME_FONTS } from '../../../../sample-app/theme';
import type { OnChange } from '../../../state/field-edits';
import { useSession } from '../../../state/hooks';
import { loadedOnUse } from '../../../widgets/loaded-on-use';
import { TextPicker } from '../../../widgets/TextPicker';
import type { ControlProps } from './control-props';

const COLORS = new Map(Object.entries({ ...THEME_COLORS, Transparent: 'transparent' }));

export const THEME_COLOR_NAMES = [...COLORS.keys()];

function Swatch({ color }: { readonly color: string }): ReactElement {
  return (
    <span className="swatch">
      <span style={{ backgroundColor: color }} />
    </span>
  );
}

interface ColorInputProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: OnChange<string>;
  readonly canInherit?: boolean;
  readonly none?: string;
}

/** A theme colour by name, or any CSS colour. */
export function ColorInput({
  label,
  value,
  onChange,
  canInherit,
  none,
}: ColorInputProps): ReactElement {
  const { history } = useSession();
  const choices = Array.from(COLORS, ([name, color]) => ({
    value: name,
    label: name,
    icon: <Swatch color={color} />,
  }));
  const css = COLORS.get(value) ?? value;
  return (
    <div className="color-control">
      <TextPicker
        label={label}
        value={value}
        none={none}
        choices={canInherit ? ['[Inherit]', ...choices] : choices}
        otherIcon={<Swatch color={value} />}
        allowsOwn
        onChange={onChange}
      />
      <input
        type="color"
        aria-label={`${label}, own colour`}
        title="Mix your own colour"
        value={/^#[\da-f]{6}$/i.test(css) ? css : '#000000'}
        onChange={(event) => onChange(event.target.value, true)}
        onBlur={() => history.endGesture()}
      />
    </div>
  );
}

export function ColorControl({ label, option, value, onChange }: ControlProps): ReactElement {
  return (
    <ColorInput
      label={label}
      value={asText(value)}
      onChange={onChange}
      canInherit={isTrue(configurationOf(option).hasThemeInherit)}
    />
  );
}

/** Sets store a font as a name or as a list of one name. An edit keeps that form. */
export function FontControl({ label, value, onChange }: ControlProps): ReactElement {
  return (
    <TextPicker
      label={label}
      value={variableText(value)}
      choices={THEME_FONTS}
      onChange={(font) => onChange(isList(value) ? [font] : font)}
    />
  );
}

const MaterialIconPicker = loadedOnUse(
  async () => (await import('./MaterialIconPicker')).MaterialIconPicker,
  <div className="input" />,
);

export function IconControl({ label, value, onChange }: ControlProps): ReactElement {
  return <MaterialIconPicker label={label} value={asText(value)} onChange={onChange} />;
}
