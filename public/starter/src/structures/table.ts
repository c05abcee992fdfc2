import {
  buttongroup,
  filter,
  model,
  number,
  property,
  text,
  variable,
} from '@betty-blocks/component-sdk';
import { define } from './define';
import { length, textAlign } from './options';

export const DataTable = define(
  'DataTable',
  {
    title: variable('Title'),
    model: model('Model'),
    filter: filter('Filter', { configuration: { dependsOn: 'model' } }),
    sortBy: property('Sort by', { configuration: { dependsOn: 'model' } }),
    order: buttongroup(
      'Order',
      [
        ['Ascending', 'ASC'],
        ['Descending', 'DESC'],
      ],
      { value: 'ASC' },
    ),
    pageSize: number('Rows per page', { value: 10 }),
    emptyText: text('Text when empty', { value: 'Nothing here yet.' }),
  },
  [{ label: 'Data', expanded: true, members: ['model', 'filter', 'sortBy', 'order'] }],
);

export const DataTableColumn = define(
  'DataTableColumn',
  {
    property: property('Property'),
    header: variable('Header'),
    samples: text('Sample values, one per line', { configuration: { as: 'MULTILINE' } }),
    display: buttongroup(
      'Show as',
      [
        ['Plain', 'plain'],
        ['Strong', 'strong'],
        ['Badge', 'badge'],
      ],
      { value: 'plain' },
    ),
    align: textAlign,
    width: length('Width'),
  },
  [{ label: 'Appearance', members: ['display', 'align', 'width'] }],
);
