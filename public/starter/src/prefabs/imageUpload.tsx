import { Icon, prefab } from '@betty-blocks/component-sdk';
import { Text, Upload } from '../structures';

const attributes = { category: 'INPUTS', icon: Icon.ImageInputIcon };

// Form pop-ups clone this prefab by the name that the SDK gives it.
export default prefab('Image Upload', attributes, undefined, [
  Upload({ values: { label: ['Image'], accept: 'image/*' } }, [
    Text({ values: { content: ['A PNG or JPEG picture.'], font: 'Body2' } }),
  ]),
]);
