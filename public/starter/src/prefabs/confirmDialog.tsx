import { Icon, prefab, wrapper } from '@betty-blocks/component-sdk';
import { Box, Button, danger, Dialog, linkTo, NONE, onClick, outline, Text } from '../structures';

const attributes = {
  category: 'CONTENT',
  icon: Icon.DialogIcon,
  description: 'A button that asks before doing something that cannot be undone.',
  keywords: ['dialog', 'modal', 'confirm', 'delete'],
  interactions: [
    onClick('#open', 'Show', '#dialog'),
    onClick('#cancel', 'Hide', '#dialog'),
    onClick('#confirm', 'Hide', '#dialog'),
  ],
};

const opener = Button({
  label: 'Open button',
  ref: '#open',
  linked: ['caption'],
  style: outline,
  values: { caption: ['Delete project'], icon: 'Delete' },
});

const dialog = Dialog(
  { ref: '#dialog', linked: ['title'], values: { title: ['Delete this project?'] } },
  [
    Text({
      label: 'Explanation',
      ref: '#explanation',
      linked: ['content'],
      values: {
        content: [
          'Its tasks and files are deleted with it, for everyone in the team. This cannot be undone.',
        ],
      },
    }),
    Box(
      {
        label: 'Buttons',
        values: {
          direction: 'row',
          justify: 'flex-end',
          gap: 'S',
          padding: ['M', NONE, NONE, NONE],
        },
      },
      [
        Button({
          label: 'Cancel button',
          ref: '#cancel',
          linked: ['caption'],
          style: outline,
          values: { caption: ['Cancel'] },
        }),
        Button({
          label: 'Confirm button',
          ref: '#confirm',
          linked: ['caption'],
          style: danger,
          values: { caption: ['Delete'] },
        }),
      ],
    ),
  ],
);

export default prefab('Confirm dialog', attributes, undefined, [
  wrapper(
    {
      label: 'Confirm dialog',
      optionCategories: [
        { label: 'Buttons', expanded: true, members: ['open', 'cancel', 'confirm'] },
      ],
      options: {
        question: linkTo('Question', '#dialog', 'title'),
        explanation: linkTo('Explanation', '#explanation', 'content'),
        open: linkTo('Open', '#open', 'caption'),
        cancel: linkTo('Cancel', '#cancel', 'caption'),
        confirm: linkTo('Confirm', '#confirm', 'caption'),
      },
    },
    [Box({}, [opener, dialog])],
  ),
]);
