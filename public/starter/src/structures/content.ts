import {
  buttongroup,
  color,
  dropdown,
  font,
  hideIf,
  icon,
  option,
  showIf,
  size,
  ThemeColor,
  toggle,
  variable,
} from '@betty-blocks/component-sdk';
import { define } from './define';
import { length, textAlign, visible } from './options';

export const Text = define(
  'Text',
  {
    content: variable('Content', { value: ['Text'], configuration: { as: 'MULTILINE' } }),
    font: font('Text style', { value: 'Body1' }),
    element: dropdown(
      'Role',
      [
        ['Paragraph', 'p'],
        ['Page heading', 'h1'],
        ['Section heading', 'h2'],
        ['Subheading', 'h3'],
      ],
      { value: 'p' },
    ),
    color: color('Color', { value: ThemeColor.DARK }),
    weight: dropdown(
      'Weight',
      [
        ['As in the theme', 'theme'],
        ['Regular', '400'],
        ['Medium', '500'],
        ['Bold', '700'],
      ],
      { value: 'theme' },
    ),
    align: textAlign,
  },
  [{ label: 'Appearance', members: ['color', 'weight', 'align'] }],
);

/** The values that turn a Text into a heading. */
export const heading = (content: string, style: string, element: string) => ({
  content: [content],
  font: style,
  element,
  color: ThemeColor.BLACK,
  weight: '700',
});

export const Image = define('Image', {
  source: buttongroup(
    'Source',
    [
      ['Drawing', 'drawing'],
      ['File', 'file'],
      ['URL', 'url'],
    ],
    { value: 'drawing' },
  ),
  file: option('PUBLIC_FILE', {
    label: 'File',
    value: '',
    configuration: {
      mediaType: 'IMAGE',
      allowedExtensions: ['image/png', 'image/jpeg', 'image/webp'],
      condition: showIf('source', 'EQ', 'file'),
    },
  }),
  url: variable('URL', { configuration: { condition: showIf('source', 'EQ', 'url') } }),
  description: variable('Description'),
  width: length('Width', '100%'),
  rounded: toggle('Rounded corners', {
    value: true,
    configuration: { condition: hideIf('source', 'EQ', 'drawing') },
  }),
});

export const Icon = define('Icon', {
  icon: icon('Icon', { value: 'Star' }),
  size: size('Size', { value: 'M' }),
  color: color('Color', { value: ThemeColor.PRIMARY }),
  tile: toggle('On a tile', { value: true }),
});

export const Alert = define('Alert', {
  visible: visible(),
  // The values are theme colors, so the component needs no table to look them up.
  severity: dropdown(
    'Severity',
    [
      ['Information', 'Info'],
      ['Success', 'Success'],
      ['Warning', 'Warning'],
      ['Error', 'Danger'],
    ],
    { value: 'Info' },
  ),
  title: variable('Title'),
  message: variable('Message', {
    value: ['Something worth knowing.'],
    configuration: { as: 'MULTILINE' },
  }),
  filled: toggle('Colored background', { value: true }),
});

export const Dialog = define('Dialog', {
  visible: visible(false),
  title: variable('Title', { value: ['Dialog'] }),
  width: length('Width', '440px'),
  closeOnBackdrop: toggle('Close on a click outside', { value: true }),
});
