import { Icon, prefab } from '@betty-blocks/component-sdk';
import { SelectInput } from '../structures';

const attributes = {
  category: 'FORM',
  icon: Icon.SelectIcon,
  description: 'Asks for one choice from a list.',
  keywords: ['form', 'input', 'dropdown', 'list'],
};

// The Create form pop-up clones this prefab by name.
export default prefab('Select', attributes, undefined, [SelectInput()]);
