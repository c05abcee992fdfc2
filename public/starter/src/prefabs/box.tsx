import { Icon, prefab } from '@betty-blocks/component-sdk';
import { Box } from '../structures';

const attributes = {
  category: 'LAYOUT',
  icon: Icon.ContainerIcon,
  description: 'Lays out its content in a row or a column.',
};

export default prefab('Box', attributes, undefined, [Box({})]);
