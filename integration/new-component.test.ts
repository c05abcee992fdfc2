import { describe, expect, it } from 'vitest';
import { ADD_ON, EMPTY, withNewComponent } from '../testing/new-component';
import { classicComponent, classicPrefab } from '../testing/source-files';

describe('a new component is laid out as the set’s others', () => {
  it('with a structure function and its options', async () => {
    const { written } = await withNewComponent(ADD_ON);
    expect(Object.keys(written)).toEqual([
      'src/components/starrating.js',
      'src/prefabs/starRating.tsx',
      'src/prefabs/structures/StarRating/index.ts',
      'src/prefabs/structures/StarRating/options/index.ts',
      'src/prefabs/structures/index.ts',
    ]);
    expect(written['src/components/starrating.js']).toMatch(
      /type: 'CONTENT',[^]*includeStyling\(classes.root\)/,
    );
    expect(written['src/prefabs/starRating.tsx']).toContain('[StarRating({})]');
    expect(written['src/prefabs/structures/StarRating/index.ts']).toMatch(
      /config: Setup,[^]*const label = config.label \?/,
    );
    expect(written['src/prefabs/structures/index.ts']).toBe(
      `${ADD_ON['src/prefabs/structures/index.ts']}export { StarRating } from './StarRating';\n`,
    );
  });

  it('in classic files, with tabs and double quotes', async () => {
    const restyled = (text) => text.replaceAll("'", '"').replaceAll('  ', '\t');
    const { written } = await withNewComponent({
      ...EMPTY,
      'src/components/big-clock.js': restyled(classicComponent('BigClock')),
      'src/prefabs/clock.js': restyled(classicPrefab('Clock')),
    });
    expect(Object.keys(written)).toEqual([
      'src/components/star-rating.js',
      'src/prefabs/starRating.js',
    ]);
    expect(written['src/components/star-rating.js']).toContain('\n\tname: "StarRating",');
    expect(written['src/components/star-rating.js']).not.toContain('includeStyling');
  });
});

it('a new set takes a first component that holds children', async () => {
  const { written } = await withNewComponent(EMPTY, true);
  expect(written['src/components/starRating.js']).toContain('{children}');
});
