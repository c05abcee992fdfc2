import { Icon, prefab } from '@betty-blocks/component-sdk';
import { TextInput } from '../structures';

const attributes = { category: 'INPUTS', icon: Icon.TextareaIcon };

// Form pop-ups clone this prefab by the name that the SDK gives it.
export default prefab('Text Area', attributes, undefined, [
  TextInput({ values: { label: ['Text area'], kind: 'multiline' } }),
]);
