import { Icon, InteractionType, prefab, ThemeColor } from '@betty-blocks/component-sdk';
import type { PrefabInteraction } from '@betty-blocks/component-sdk';
import { Box, Card, Column, Divider, heading, Row, Text, TextInput } from '../structures';

const recalculate = (source: string): PrefabInteraction => ({
  name: 'multiply',
  type: InteractionType.Global,
  sourceEvent: 'onChange',
  targetOptionName: 'content',
  ref: { sourceComponentId: source, targetComponentId: '#total' },
  parameters: [
    { parameter: 'quantity', name: 'number', ref: { componentId: '#quantity' } },
    { parameter: 'price', name: 'number', ref: { componentId: '#price' } },
  ],
});

const attributes = {
  category: 'EXAMPLES',
  icon: Icon.PriceInputIcon,
  description: 'Multiplies two fields as you type, with a global interaction.',
  keywords: ['price', 'total', 'calculate', 'interaction'],
  interactions: [recalculate('#quantity'), recalculate('#price')],
};

const numberField = (label: string, ref: string, number: number) =>
  Column({}, [TextInput({ label, ref, values: { label: [label], kind: 'number', number } })]);

export default prefab('Price calculator', attributes, undefined, [
  Card({ values: { maxWidth: '420px' } }, [
    Text({ label: 'Title', values: heading('Estimate your order', 'Title6', 'h2') }),
    Row({ values: { gap: 'M' } }, [
      numberField('Quantity', '#quantity', 4),
      numberField('Unit price', '#price', 12.5),
    ]),
    Divider(),
    Box({ values: { direction: 'row', align: 'center', justify: 'space-between' } }, [
      Text({ values: { content: ['Total in euros'] } }),
      Text({
        label: 'Total',
        ref: '#total',
        values: { ...heading('50.00', 'Title4', 'p'), color: ThemeColor.PRIMARY },
      }),
    ]),
  ]),
]);
