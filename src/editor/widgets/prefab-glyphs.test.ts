import { expect, it } from 'vitest';
import { PREFAB_ICONS } from '../../prefab/schema/vocabulary';
import { PREFAB_GLYPHS } from './prefab-glyphs';

it('has a glyph of its own for each icon', () => {
  expect([...PREFAB_GLYPHS.keys()].sort()).toEqual([...PREFAB_ICONS].sort());
  expect(new Set(PREFAB_GLYPHS.values()).size).toBe(PREFAB_ICONS.length);
});
