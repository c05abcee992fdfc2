import {
  buttongroup,
  color,
  size,
  sizes,
  text,
  ThemeColor,
  toggle,
} from '@betty-blocks/component-sdk';

export const NONE = '0rem';

/** A SIZES value: clockwise from the top. */
export const sides = (vertical: string, horizontal = vertical): string[] => [
  vertical,
  horizontal,
  vertical,
  horizontal,
];

export const padding = (value = sides(NONE)) => sizes('Padding', { value });

export const gap = (value = 'M') => size('Gap', { value });

export const length = (label: string, value = '') =>
  text(label, { value, configuration: { as: 'UNIT' } });

export const visible = (value = true) =>
  toggle('Visible at start', { value, configuration: { as: 'VISIBILITY' } });

export const background = (value = ThemeColor.TRANSPARENT) => color('Background', { value });

export const tint = toggle('Soften background');

export const textAlign = buttongroup(
  'Alignment',
  [
    ['Left', 'left'],
    ['Center', 'center'],
    ['Right', 'right'],
  ],
  { value: 'left' },
);

export const crossAlign = buttongroup(
  'Align items',
  [
    ['Start', 'flex-start'],
    ['Center', 'center'],
    ['End', 'flex-end'],
    ['Fill', 'stretch'],
  ],
  { value: 'stretch' },
);
