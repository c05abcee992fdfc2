import { Icon, prefab } from '@betty-blocks/component-sdk';
import { TextInput } from '../structures';

const attributes = { category: 'INPUTS', icon: Icon.DatePickerIcon };

// Form pop-ups clone this prefab by the name that the SDK gives it.
export default prefab('DatePicker', attributes, undefined, [
  TextInput({ values: { label: ['Date'], kind: 'date' } }),
]);
