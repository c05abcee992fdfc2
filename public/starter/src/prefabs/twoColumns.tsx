import { Icon, prefab } from '@betty-blocks/component-sdk';
import { Column, Row, sides } from '../structures';

const attributes = {
  category: 'LAYOUT',
  icon: Icon.Column2Icon,
  description: 'Two equal columns that stack on a phone.',
  keywords: ['row', 'columns', 'grid', 'split'],
};

export default prefab('Two columns', attributes, undefined, [
  Row({ values: { padding: sides('L') } }, [Column(), Column()]),
]);
