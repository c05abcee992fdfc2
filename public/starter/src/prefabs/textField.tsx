import { Icon, prefab } from '@betty-blocks/component-sdk';
import { TextInput } from '../structures';

const attributes = {
  category: 'FORM',
  icon: Icon.TextInputIcon,
  description: 'Asks for text, a number, an email address or a date.',
  keywords: ['form', 'input', 'text', 'number', 'email', 'date'],
};

// The Create form pop-up clones this prefab by name.
export default prefab('Text field', attributes, undefined, [TextInput()]);
