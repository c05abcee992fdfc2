import { Icon, prefab } from '@betty-blocks/component-sdk';
import { Button, solid } from '../structures';

const attributes = { category: 'INPUTS', icon: Icon.SubmitButtonIcon };

// Form pop-ups clone this prefab by the name that the SDK gives it.
export default prefab('Submit Button', attributes, undefined, [
  Button({ values: { caption: ['Send'], behavior: 'submit' }, style: solid }),
]);
