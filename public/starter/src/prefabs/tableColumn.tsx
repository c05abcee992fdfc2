import { Icon, prefab } from '@betty-blocks/component-sdk';
import { DataTableColumn } from '../structures';

const attributes = {
  category: 'TABLE',
  icon: Icon.DataTableColumn,
  description: 'Shows one property in a data table.',
  keywords: ['table', 'column', 'property'],
};

// The Data table pop-up clones this prefab by name.
export default prefab('Table column', attributes, undefined, [DataTableColumn()]);
