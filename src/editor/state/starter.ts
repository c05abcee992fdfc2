import starterUrl from 'virtual:starter-set';
import { z } from 'zod';
import { type TestPage, testPageSchema } from '../../document/test-page';
import { jsonSchema } from '../../prefab/common/json';
import { assetsSchema, type ComponentSet } from '../../set/files/component-set';

export const FIRST_STARTER_PREFAB = 'Hero banner';

const starterSchema = z.object({
  assets: assetsSchema,
  testPages: z.array(testPageSchema),
  prefabs: z.array(
    z.object({
      prefab: jsonSchema,
      isPartial: z.boolean(),
      file: z.string(),
      popupSource: z.string().optional(),
    }),
  ),
});

export async function readStarterSet(): Promise<ComponentSet & { testPages: TestPage[] }> {
  const starter = starterSchema.parse(await (await fetch(starterUrl)).json());
  return { ...starter, name: 'Starter set', fileProblems: [] };
}
