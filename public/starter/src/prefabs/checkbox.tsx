import { Icon, prefab } from '@betty-blocks/component-sdk';
import { Checkbox } from '../structures';

const attributes = {
  category: 'FORM',
  icon: Icon.CheckboxIcon,
  description: 'Asks for a yes or a no.',
  keywords: ['form', 'input', 'boolean', 'tick'],
};

// The Create form pop-up clones this prefab by name.
export default prefab('Checkbox', attributes, undefined, [Checkbox()]);
