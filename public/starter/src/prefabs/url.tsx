import { Icon, prefab } from '@betty-blocks/component-sdk';
import { TextInput } from '../structures';

const attributes = { category: 'INPUTS', icon: Icon.UrlInputIcon };

// Form pop-ups clone this prefab by the name that the SDK gives it.
export default prefab('Url', attributes, undefined, [
  TextInput({ values: { label: ['Web address'], kind: 'url' } }),
]);
