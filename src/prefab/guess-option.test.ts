import { expect, it } from 'vitest';
import { guessOption } from './guess-option';
import { optionSchemaFor } from './schema/option';

it.each([
  ['readOnly', '<input readOnly={options.readOnly} />', 'TOGGLE', false],
  ['maxStars', 'const { maxStars } = options; <b>{maxStars}</b>', 'NUMBER', 1],
  ['stars', 'const { stars = 5 } = options;', 'NUMBER', 5],
  ['stars', 'const { a, stars: total, b } = options; Array.from({ length: total })', 'NUMBER', 1],
  ['size', 'options.size * 2', 'NUMBER', 1],
  ['compact', 'const { compact = true } = options;', 'TOGGLE', true],
  ['compact', 'options.compact ? 1 : 2', 'TOGGLE', false],
  ['compact', 'const { compact } = options; if (!compact) return null;', 'TOGGLE', false],
  ['caption', 'const { caption } = options; caption && <p>{caption}</p>', 'TEXT', ''],
  ['caption', "options.caption || 'None'", 'TEXT', 'None'],
  ['isOpen', 'const { isOpen } = options; useText(\n  isOpen,\n)', 'VARIABLE', []],
  ['tint', '({ options: { tint } }) => style.getColor(tint)', 'COLOR', 'Primary'],
  [
    'around',
    '({ options: { around } }) => style.getSpacing(around[0])',
    'SIZES',
    ['0rem', '0rem', '0rem', '0rem'],
  ],
  ['glyph', '<B.Icon name={options.glyph} />', 'ICON', 'None'],
  ['source', 'const { source } = options; B.useAllQuery(source, {})', 'MODEL', ''],
  [
    'look',
    "const { look } = options; look === 'flat' ? 1 : look === 'raised' ? 2 : 3",
    'CUSTOM',
    'flat',
  ],
  ['title', 'const { title } = options; <p>{title}</p>; other.title * 2; subtitle > 3', 'TEXT', ''],
])('takes %s in `%s` for %s', (key, code, type, value) => {
  const option = guessOption(key, code);
  expect(option).toMatchObject({ key, type, value });
  expect(optionSchemaFor(option, false).safeParse(option).error).toBeUndefined();
});

it('offers what a value is compared with, its default first', () => {
  const { configuration } = guessOption(
    'look',
    "const { look = 'plain' } = options; look === 'raised'",
  );
  expect(configuration.allowedInput).toEqual([
    { name: 'Plain', value: 'plain' },
    { name: 'Raised', value: 'raised' },
  ]);
});
