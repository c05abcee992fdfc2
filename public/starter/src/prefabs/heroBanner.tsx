import { Icon, prefab, ThemeColor, wrapper } from '@betty-blocks/component-sdk';
import {
  Box,
  Button,
  Column,
  heading,
  Image,
  linkTo,
  NONE,
  outline,
  Row,
  sides,
  solid,
  Text,
} from '../structures';

const attributes = {
  category: 'LAYOUT',
  icon: Icon.Layout66Icon,
  description: 'Opens a page with a headline, two buttons and a picture.',
  keywords: ['hero', 'header', 'landing', 'introduction'],
};

const message = Column({ label: 'Message' }, [
  Text({
    label: 'Heading',
    ref: '#heading',
    linked: ['content'],
    values: heading('Bring all your work into one place', 'Title3', 'h1'),
  }),
  Text({
    label: 'Paragraph',
    ref: '#paragraph',
    linked: ['content'],
    values: {
      content: [
        'Plan projects, follow their progress and share the results, in an application that fits the way your team works.',
      ],
    },
  }),
  Box(
    {
      label: 'Buttons',
      values: { direction: 'row', gap: '0.75rem', padding: ['S', NONE, NONE, NONE] },
    },
    [
      Button({
        label: 'Primary button',
        ref: '#primary',
        linked: ['caption', 'page'],
        style: solid,
        values: { caption: ['Get started'], behavior: 'link', icon: 'ArrowForward' },
      }),
      Button({
        label: 'Secondary button',
        ref: '#secondary',
        linked: ['caption', 'page'],
        style: outline,
        values: { caption: ['Take the tour'], behavior: 'link' },
      }),
    ],
  ),
]);

const picture = Column({ label: 'Picture' }, [
  Image({ values: { description: ['A dashboard with a rising bar chart'] } }),
]);

export default prefab('Hero banner', attributes, undefined, [
  wrapper(
    {
      label: 'Hero banner',
      optionCategories: [
        { label: 'Text', expanded: true, members: ['heading', 'paragraph'] },
        {
          label: 'Buttons',
          expanded: true,
          members: ['primaryCaption', 'primaryPage', 'secondaryCaption', 'secondaryPage'],
        },
        { label: 'Appearance', members: ['background', 'tint'] },
      ],
      options: {
        heading: linkTo('Heading', '#heading', 'content'),
        paragraph: linkTo('Paragraph', '#paragraph', 'content'),
        primaryCaption: linkTo('Primary caption', '#primary', 'caption'),
        primaryPage: linkTo('Primary page', '#primary', 'page'),
        secondaryCaption: linkTo('Secondary caption', '#secondary', 'caption'),
        secondaryPage: linkTo('Secondary page', '#secondary', 'page'),
        background: linkTo('Background', '#banner', 'background'),
        tint: linkTo('Soften background', '#banner', 'tint'),
      },
    },
    [
      Row(
        {
          ref: '#banner',
          linked: ['background', 'tint'],
          values: {
            align: 'center',
            gap: 'XL',
            padding: sides('4rem', 'XL'),
            background: ThemeColor.PRIMARY,
            tint: true,
          },
        },
        [message, picture],
      ),
    ],
  ),
]);
