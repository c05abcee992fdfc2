import { Icon, prefab } from '@betty-blocks/component-sdk';
import { DataContainer } from '../structures';

const attributes = {
  category: 'DATA',
  icon: Icon.DataContainer,
  description: 'Gives one record of a model to all that is inside it.',
};

export default prefab('Data container', attributes, undefined, [DataContainer()]);
