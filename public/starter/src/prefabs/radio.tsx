import { Icon, prefab } from '@betty-blocks/component-sdk';
import { SelectInput } from '../structures';

const attributes = { category: 'INPUTS', icon: Icon.RadioButtonIcon };

// Form pop-ups clone this prefab by the name that the SDK gives it.
export default prefab('Radio', attributes, undefined, [
  SelectInput({ values: { label: ['Radio'], kind: 'radio' } }),
]);
