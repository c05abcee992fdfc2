import fc from 'fast-check';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { readStarter } from '../../../testing/samples';
import { setIn } from '../common/json';
import { nodeKind, optionsOf, walkNodes } from '../fields';
import { NODE_SCHEMAS } from '../schema/node';
import { optionSchemaFor } from '../schema/option';
import { passes } from './schema-judge';

const pathsIn = (value, path = []) =>
  typeof value !== 'object' || value === null || path.length > 3
    ? []
    : Object.keys(value).flatMap((key) => {
        const own = [...path, Array.isArray(value) ? Number(key) : key];
        return [own, ...pathsIn(value[key], own)];
      });

it('gives zod’s verdict on the starter’s nodes and options, each with one change', async () => {
  const { prefabs } = await readStarter();
  const nodes = prefabs.flatMap(({ prefab }) => [...walkNodes(prefab.structure)]);
  const subjects = nodes.flatMap((node) => [
    [NODE_SCHEMAS[nodeKind(node)], { ...node, options: [], descendants: [] }],
    ...optionsOf(node).map((option) => [
      optionSchemaFor(option, nodeKind(node) === 'WRAPPER'),
      option,
    ]),
  ]);
  const verdicts = { true: 0, false: 0 };
  fc.assert(
    fc.property(
      fc.constantFrom(...subjects),
      fc.nat(),
      fc.constantFrom(undefined, 'other', 'value', 'ref', 'as', 'constructor'),
      fc.constantFrom(
        undefined,
        null,
        '',
        'a',
        'true',
        'SHOW',
        0,
        false,
        [],
        [''],
        ['a'],
        {},
        { id: 'a' },
      ),
      ([schema, sound], pick, sibling, given) => {
        const paths = pathsIn(sound);
        const path = paths[pick % paths.length];
        const isKey = sibling && typeof path.at(-1) === 'string';
        const value = setIn(sound, isKey ? path.with(-1, sibling) : path, given);
        const verdict = z.validate(schema, value);
        verdicts[verdict]++;
        expect(passes(schema, value)).toBe(verdict);
      },
    ),
    { seed: 20, numRuns: 5000 },
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
});
