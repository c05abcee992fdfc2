// The parts of a set that are not prefabs. They are fixed in their source, not here.
import type { z } from 'zod';
import { asObject, asText, isObject, type Json, without } from '../common/json';
import { repeatedAt } from '../common/names';
import { quote } from '../common/quoting';
import { didYouMean } from '../common/spelling';
import { objectsIn } from '../fields';
import { componentSchemaFor, globalInteractionSchema, styleSchema } from '../schema/assets';
import { checkComponentCode } from './component-code';
import { type Finding, finding, type Rule } from './problem';
import { findingsFor } from './schema-findings';

interface Assets {
  readonly components: readonly Json[] | null;
  readonly interactions: readonly Json[];
  readonly styles: readonly Json[];
}

const titleOf = (noun: string, item: Json | undefined, index: number): string => {
  const name = asText(asObject(item).name);
  return `${noun} ${name ? quote(name) : index + 1}`;
};

function checkEach(
  list: keyof Assets,
  noun: string,
  rule: Rule,
  items: readonly Json[],
  schema: z.ZodType,
): Finding[] {
  return items.flatMap((item, index) =>
    findingsFor(schema, item, { rule, subject: titleOf(noun, item, index), at: [list, index] }),
  );
}

function checkNames(list: keyof Assets, noun: string, items: readonly Json[]): Finding[] {
  return repeatedAt(objectsIn(items).map(({ name }) => name)).map((index) =>
    finding(
      'duplicate-name',
      [list, index, 'name'],
      `${titleOf(noun, items[index], index)} has the name of another, ignoring case. Rename one.`,
    ),
  );
}

function checkStyleOwners({ styles, components }: Assets): Finding[] {
  const names = objectsIn(components).map(({ name }) => asText(name));
  return objectsIn(styles).flatMap((style, index, all) => {
    const title = titleOf('Style', style, index);
    const type = asText(style.type);
    if (all.findIndex((other) => other.name === style.name && other.type === style.type) < index) {
      return [
        finding(
          'duplicate-name',
          ['styles', index, 'name'],
          `${title} is defined twice for ${type}. Rename one.`,
        ),
      ];
    }
    if (components === null || type === '' || names.includes(type)) return [];
    const advice = didYouMean(type, names) || ' Name one that it has.';
    return [
      finding(
        'invalid-style',
        ['styles', index, 'type'],
        `${title}: the set has no component named ${quote(type)}.${advice}`,
      ),
    ];
  });
}

export function checkAssets(assets: Assets): Finding[] {
  const { interactions, styles } = assets;
  const components = (assets.components ?? []).map((each) =>
    isObject(each) ? without(each, 'componentHash') : each,
  );
  const styleTypes = objectsIn(styles).map(({ type }) => asText(type));
  return [
    ...checkEach(
      'components',
      'Component',
      'invalid-component',
      components,
      componentSchemaFor(styleTypes),
    ),
    ...checkNames('components', 'Component', components),
    ...checkEach(
      'interactions',
      'Global interaction',
      'invalid-global-interaction',
      interactions,
      globalInteractionSchema,
    ),
    ...checkNames('interactions', 'Global interaction', interactions),
    ...checkEach('styles', 'Style', 'invalid-style', styles, styleSchema),
    ...checkStyleOwners(assets),
    ...objectsIn(components).flatMap(checkComponentCode),
  ].map((each) => ({ ...each, fix: undefined }));
}
