import { Icon, prefab, ThemeColor } from '@betty-blocks/component-sdk';
import { Alert, Box, Button, onClick, outline, sides } from '../structures';

const attributes = {
  category: 'CONTENT',
  icon: Icon.AlertIcon,
  description: 'A notice that goes away when its button is clicked.',
  keywords: ['alert', 'notice', 'message', 'banner'],
  interactions: [onClick('#dismiss', 'Hide', '#notice')],
};

export default prefab('Dismissible alert', attributes, undefined, [
  Box(
    {
      label: 'Notice',
      ref: '#notice',
      values: {
        direction: 'row',
        align: 'center',
        justify: 'space-between',
        padding: sides('M'),
        background: ThemeColor.INFO,
        tint: true,
        rounded: true,
      },
    },
    [
      Alert({
        values: {
          title: ['Maintenance on Saturday'],
          message: ['The application is read-only from 22:00 to 23:00.'],
          filled: false,
        },
      }),
      Button({
        label: 'Dismiss button',
        ref: '#dismiss',
        style: outline,
        values: { caption: ['Dismiss'] },
      }),
    ],
  ),
]);
