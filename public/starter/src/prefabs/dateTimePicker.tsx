import { Icon, prefab } from '@betty-blocks/component-sdk';
import { TextInput } from '../structures';

const attributes = { category: 'INPUTS', icon: Icon.DateTimePickerIcon };

// Form pop-ups clone this prefab by the name that the SDK gives it.
export default prefab('DateTimePicker', attributes, undefined, [
  TextInput({ values: { label: ['Date and time'], kind: 'datetime-local' } }),
]);
