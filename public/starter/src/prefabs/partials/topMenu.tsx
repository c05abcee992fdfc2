import { Icon, prefab } from '@betty-blocks/component-sdk';
import { Button, NavBar, quiet, solid } from '../../structures';

const attributes = {
  category: 'NAVIGATION',
  icon: Icon.NavbarIcon,
  description: 'The name of the application and links to its main pages.',
  keywords: ['menu', 'header', 'navigation'],
};

const link = (caption: string, style = quiet) =>
  Button({ label: caption, style, values: { caption: [caption], behavior: 'link' } });

export default prefab('Top menu', attributes, undefined, [
  NavBar({}, [link('Projects'), link('Reports'), link('New project', solid)]),
]);
