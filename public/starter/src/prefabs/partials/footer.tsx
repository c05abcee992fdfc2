import { Icon, prefab, ThemeColor } from '@betty-blocks/component-sdk';
import { Box, Button, Column, quiet, Row, sides, Text } from '../../structures';

const attributes = {
  category: 'LAYOUT',
  icon: Icon.RowIcon,
  description: 'A closing line and links to the small print.',
  keywords: ['footer', 'bottom', 'legal'],
};

const link = (caption: string) =>
  Button({ label: caption, style: quiet, values: { caption: [caption], behavior: 'link' } });

export default prefab('Footer', attributes, undefined, [
  Row(
    {
      values: {
        align: 'center',
        gap: 'S',
        padding: sides('M', 'XL'),
        background: ThemeColor.MEDIUM,
        tint: true,
      },
    },
    [
      Column({}, [
        Text({ values: { content: ['Workspace: all your work in one place.'], font: 'Body2' } }),
      ]),
      Column({}, [
        Box({ label: 'Links', values: { direction: 'row', justify: 'flex-end', gap: '0rem' } }, [
          link('Privacy'),
          link('Terms'),
          link('Contact'),
        ]),
      ]),
    ],
  ),
]);
