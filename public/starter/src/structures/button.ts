import { dropdown, endpoint, icon, showIf, toggle, variable } from '@betty-blocks/component-sdk';
import type { PrefabComponentStyle } from '@betty-blocks/component-sdk';
import { define } from './define';

export const Button = define(
  'Button',
  {
    caption: variable('Caption', { value: ['Button'] }),
    behavior: dropdown(
      'On click',
      [
        ['Run interactions', 'button'],
        ['Open a page', 'link'],
        ['Submit the form', 'submit'],
      ],
      { value: 'button' },
    ),
    page: endpoint('Page', { configuration: { condition: showIf('behavior', 'EQ', 'link') } }),
    icon: icon('Icon', { value: 'None' }),
    fullWidth: toggle('Full width'),
    disabled: toggle('Disabled'),
  },
  [{ label: 'Appearance', members: ['icon', 'fullWidth', 'disabled'] }],
);

const themed = (value: string) => ({ type: 'THEME_COLOR', value });
const clear = { type: 'STATIC', value: 'transparent' };

type Paint = typeof clear;

// Spelled out in full, so that a button looks the same whatever the application's own style is.
const look = (
  backgroundColor: Paint,
  color: Paint,
  borderColor: Paint,
  inset = '1.125rem',
): PrefabComponentStyle => ({
  overwrite: {
    backgroundColor,
    color,
    borderColor,
    borderRadius: ['0.5rem'],
    borderStyle: 'solid',
    borderWidth: ['0.0625rem'],
    boxShadow: 'none',
    fontWeight: '500',
    padding: ['0.625rem', inset],
    textTransform: 'none',
  },
});

export const solid = look(themed('primary'), themed('white'), clear);
export const danger = look(themed('danger'), themed('white'), clear);
export const outline = look(themed('white'), themed('black'), themed('light'));
export const quiet = look(clear, themed('dark'), clear, '0.75rem');
