import { Icon as PrefabIcon, prefab, wrapper } from '@betty-blocks/component-sdk';
import { Button, Card, heading, Icon, linkTo, outline, Text } from '../structures';

const attributes = {
  category: 'CONTENT',
  icon: PrefabIcon.CardIcon,
  description: 'Presents one feature with an icon, a few words and a link.',
  keywords: ['card', 'feature', 'tile', 'benefit'],
};

const card = Card({ values: { maxWidth: '360px' } }, [
  Icon({ ref: '#icon', linked: ['icon', 'color'], values: { icon: 'TrendingUp' } }),
  Text({
    label: 'Title',
    ref: '#title',
    linked: ['content'],
    values: heading('Reports that keep up', 'Title6', 'h3'),
  }),
  Text({
    label: 'Description',
    ref: '#description',
    linked: ['content'],
    values: {
      content: [
        'Every chart follows your data as it changes, so the numbers are never a week old.',
      ],
    },
  }),
  Button({
    ref: '#link',
    linked: ['caption', 'page'],
    style: outline,
    values: { caption: ['Learn more'], behavior: 'link', icon: 'ArrowForward' },
  }),
]);

export default prefab('Feature card', attributes, undefined, [
  wrapper(
    {
      label: 'Feature card',
      optionCategories: [
        { label: 'Icon', expanded: true, members: ['icon', 'iconColor'] },
        { label: 'Link', members: ['caption', 'page'] },
      ],
      options: {
        title: linkTo('Title', '#title', 'content'),
        description: linkTo('Description', '#description', 'content'),
        icon: linkTo('Icon', '#icon', 'icon'),
        iconColor: linkTo('Color', '#icon', 'color'),
        caption: linkTo('Caption', '#link', 'caption'),
        page: linkTo('Page', '#link', 'page'),
      },
    },
    [card],
  ),
]);
