import {
  addChild,
  buttongroup,
  childSelector,
  color,
  endpoint,
  icon,
  ThemeColor,
  variable,
} from '@betty-blocks/component-sdk';
import { define } from './define';
import { background, gap, length, padding, sides } from './options';

export const NavBar = define(
  'NavBar',
  {
    title: variable('Title', { value: ['Workspace'] }),
    icon: icon('Logo', { value: 'Layers' }),
    homePage: endpoint('Home page'),
    maxWidth: length('Content width', '1120px'),
    background: background(ThemeColor.WHITE),
    color: color('Title color', { value: ThemeColor.BLACK }),
  },
  [{ label: 'Appearance', members: ['maxWidth', 'background', 'color'] }],
);

export const Tab = define(
  'Tab',
  {
    title: variable('Title', { value: ['New tab'], showInAddChild: true }),
    icon: icon('Icon', { value: 'None' }),
    gap: gap('S'),
    padding: padding(sides('L', 'M')),
  },
  [{ label: 'Spacing', members: ['gap', 'padding'] }],
);

export const Tabs = define(
  'Tabs',
  {
    addTab: addChild('Add tab', {
      value: { children: [Tab()], addChildWizardType: 'ChildSelector' },
    }),
    designTab: childSelector('Tab shown while designing', { value: 1 }),
    startTab: childSelector('Tab shown at start', { value: 1 }),
    align: buttongroup(
      'Alignment',
      [
        ['Left', 'flex-start'],
        ['Center', 'center'],
        ['Right', 'flex-end'],
      ],
      { value: 'flex-start' },
    ),
    color: color('Color', { value: ThemeColor.PRIMARY }),
  },
  [{ label: 'Appearance', members: ['align', 'color'] }],
);
