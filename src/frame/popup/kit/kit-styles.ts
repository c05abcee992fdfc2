// The kit's style props, which follow Grommet's, as CSS.
import type { CSSProperties } from 'react';

const SPACES = new Map(
  Object.entries({ none: 0, xxsmall: 3, xsmall: 6, small: 12, medium: 24, large: 48, xlarge: 96 }),
);

const COLORS = new Map(
  Object.entries({
    purple: 'var(--accent)',
    brand: 'var(--accent)',
    grey100: 'var(--surface-sunken)',
    grey200: 'var(--line)',
    grey300: 'var(--line-strong)',
    grey500: 'var(--text-faint)',
    grey600: 'var(--text-faint)',
    grey700: 'var(--text-soft)',
    grey800: 'var(--text)',
  }),
);

type Side = 'top' | 'right' | 'bottom' | 'left';
export type Spacing = string | Partial<Record<Side | 'horizontal' | 'vertical', string>>;

export const space = (size: string | undefined): string | number | undefined =>
  SPACES.get(size ?? '') ?? size;

export const kitColor = (name: string | undefined): string | undefined =>
  COLORS.get(name ?? '') ?? name;

export function spacing(property: 'margin' | 'padding', value: Spacing | undefined): CSSProperties {
  if (!value) return {};
  if (typeof value === 'string') return { [property]: space(value) };
  return {
    [`${property}Top`]: space(value.top ?? value.vertical),
    [`${property}Right`]: space(value.right ?? value.horizontal),
    [`${property}Bottom`]: space(value.bottom ?? value.vertical),
    [`${property}Left`]: space(value.left ?? value.horizontal),
  };
}

export type Background = string | { color?: string };

export function background(value: Background | undefined): CSSProperties {
  if (typeof value === 'string' && value.startsWith('url(')) {
    // Remote pictures cannot load in the frame, so a tint shows where the picture would be.
    return { background: `${value} center / cover no-repeat var(--pressed)` };
  }
  return { backgroundColor: kitColor(typeof value === 'string' ? value : value?.color) };
}

export type Border = boolean | { color?: string; size?: string; style?: string; side?: string };

export function border(value: Border | undefined): CSSProperties {
  if (!value) return {};
  const { color, size = '1px', style = 'solid', side = 'all' } = value === true ? {} : value;
  const width = { xsmall: '1px', small: '2px', medium: '4px' }[size] ?? size;
  const property = {
    top: 'borderTop',
    right: 'borderRight',
    bottom: 'borderBottom',
    left: 'borderLeft',
  }[side];
  return { [property ?? 'border']: `${width} ${style} ${kitColor(color) ?? 'var(--line)'}` };
}
