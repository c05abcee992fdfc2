import { Icon, prefab } from '@betty-blocks/component-sdk';
import { Text } from '../structures';

const attributes = {
  category: 'CONTENT',
  icon: Icon.ParagraphIcon,
  description: 'A heading or a paragraph.',
};

export default prefab('Text', attributes, undefined, [Text({})]);
