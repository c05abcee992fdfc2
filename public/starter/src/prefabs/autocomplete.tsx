import { Icon, prefab } from '@betty-blocks/component-sdk';
import { SelectInput } from '../structures';

const attributes = { category: 'INPUTS', icon: Icon.AutoCompleteIcon };

// Form pop-ups clone this prefab by the name that the SDK gives it.
export default prefab('Autocomplete', attributes, undefined, [
  SelectInput({ values: { label: ['Autocomplete'], kind: 'dropdown' } }),
]);
