import { expect, it } from 'vitest';
import { optionReadsIn } from './option-reads';

it.each([
  ['options.a + options?.b', 'a b'],
  ['const {\n  a,\n  b: renamed, // c\n  d = { e: 1 },\n  ...rest\n} = options;', 'a b d?'],
  ['options.a || 1, options.b ?? 2', 'a? b?'],
  ['({ options: { a, b } }) => a', 'a b'],
  ['child.props.options.a; const { b } = child.props.options; setOptions.c', ''],
  ['cloneElement(child, { options: { a } })', ''],
  ['options.map(f), options.length', ''],
  ['const options = list(); options.first', ''],
  ['// options.a\n * options.b', ''],
])('%s reads %s', (code, keys) => {
  expect(
    optionReadsIn(code)
      .map(({ key, hasFallback }) => key + (hasFallback ? '?' : ''))
      .join(' '),
  ).toBe(keys);
});
