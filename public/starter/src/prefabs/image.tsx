import { Icon, prefab } from '@betty-blocks/component-sdk';
import { Image } from '../structures';

const attributes = {
  category: 'CONTENT',
  icon: Icon.ImageIcon,
  description: 'A picture from a file or a URL.',
};

export default prefab('Image', attributes, undefined, [Image({})]);
