import { expect, it } from 'vitest';
import { faultsIn } from './popup-faults';

const marks = (code) =>
  faultsIn(code).map(({ from, to, message }) => [code.slice(from, to), message.split('.')[0]]);

it('marks what comes from outside, kit names included', () => {
  expect(
    marks(
      '({ save }: Args) => {\n  save(shared.value);\n  return <Text>{JSON.stringify(1)}</Text>;\n}',
    ),
  ).toEqual([
    ['shared', 'shared is not defined'],
    ['Text', 'Text is not defined here'],
  ]);
});

it('marks a syntax error where it is', () => {
  expect(marks('() => {\n  const a = ];\n}')[0][0]).toBe(']');
  expect(marks('() => ]')[0][0]).toBe(']');
  expect(marks("import a from 'b';")[0][1]).toBe('This must be just one function');
});
