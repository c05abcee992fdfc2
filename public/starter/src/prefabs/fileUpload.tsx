import { Icon, prefab } from '@betty-blocks/component-sdk';
import { Text, Upload } from '../structures';

const attributes = { category: 'INPUTS', icon: Icon.FileInputIcon };

// Form pop-ups clone this prefab by the name that the SDK gives it.
export default prefab('File Upload', attributes, undefined, [
  Upload({ values: { label: ['File'] } }, [
    Text({ values: { content: ['Any kind of file.'], font: 'Body2' } }),
  ]),
]);
