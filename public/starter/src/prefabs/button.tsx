import { Icon, prefab } from '@betty-blocks/component-sdk';
import { Button } from '../structures';

const attributes = {
  category: 'CONTENT',
  icon: Icon.ButtonIcon,
  description: 'Runs interactions, opens a page or submits a form.',
};

export default prefab('Button', attributes, undefined, [Button({})]);
