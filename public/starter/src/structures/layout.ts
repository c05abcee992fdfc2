import {
  buttongroup,
  color,
  dropdown,
  size,
  ThemeColor,
  toggle,
} from '@betty-blocks/component-sdk';
import { define } from './define';
import { background, crossAlign, gap, length, padding, sides, tint, visible } from './options';

export const Row = define(
  'Row',
  {
    maxWidth: length('Content width', '1120px'),
    align: crossAlign,
    gap: gap('L'),
    padding: padding(),
    background: background(),
    tint,
  },
  [
    { label: 'Spacing', members: ['gap', 'padding'] },
    { label: 'Appearance', members: ['background', 'tint'] },
  ],
);

const twelfths = Array.from({ length: 12 }, (_, i): [string, string] => [
  `${i + 1} of 12`,
  `${i + 1}`,
]);

export const Column = define('Column', {
  width: dropdown('Width', twelfths, { value: '6' }),
  gap: gap(),
  padding: padding(),
});

export const Box = define(
  'Box',
  {
    visible: visible(),
    direction: buttongroup(
      'Direction',
      [
        ['Down', 'column'],
        ['Across', 'row'],
      ],
      { value: 'column' },
    ),
    align: crossAlign,
    justify: dropdown(
      'Distribute items',
      [
        ['At the start', 'flex-start'],
        ['In the center', 'center'],
        ['At the end', 'flex-end'],
        ['Spread out', 'space-between'],
      ],
      { value: 'flex-start' },
    ),
    gap: gap(),
    padding: padding(),
    minHeight: length('Minimum height'),
    background: background(),
    tint,
    rounded: toggle('Rounded corners'),
  },
  [
    { label: 'Layout', expanded: true, members: ['direction', 'align', 'justify'] },
    { label: 'Spacing', members: ['gap', 'padding', 'minHeight'] },
    { label: 'Appearance', members: ['background', 'tint', 'rounded'] },
  ],
);

export const Card = define(
  'Card',
  {
    raised: toggle('Shadow', { value: true }),
    background: background(ThemeColor.WHITE),
    maxWidth: length('Maximum width'),
    gap: gap(),
    padding: padding(sides('L')),
  },
  [{ label: 'Spacing', members: ['gap', 'padding'] }],
);

export const Divider = define('Divider', {
  color: color('Color', { value: ThemeColor.LIGHT }),
  thickness: size('Thickness', { value: 'S' }),
  spacing: size('Space around', { value: 'S' }),
});
