import { Icon, prefab } from '@betty-blocks/component-sdk';
import { Action } from '../structures';

const attributes = {
  category: 'DATA',
  icon: Icon.ConditionalIcon,
  description: 'Runs an action when an interaction calls Run, or when the page opens.',
};

export default prefab('Action', attributes, undefined, [Action()]);
