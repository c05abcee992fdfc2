// Finds the prefab that serves as the input for a name or a kind of property.
import { BettyPrefabs } from '@betty-blocks/component-sdk/build/prefabs/types/constants/BettyPrefabs';
import { asObject, jsonSchema } from '../../../prefab/common/json';
import { optionsOf } from '../../../prefab/fields';
import { PROPERTY_KINDS } from '../../../prefab/schema/property-kinds';
import { viewPrefab } from '../../../prefab/views';
import { findByName } from '../../messages/find-by-name';
import type { Library } from '../../messages/popup-messages';

export interface InputPrefab {
  readonly name: string;
  readonly isStandIn?: boolean;
  /** The kinds of property that its own pop-up names. */
  readonly kinds: readonly string[];
}

/** The prefabs whose root takes a variable of the form around it. */
export function inputPrefabsIn(library: Library): InputPrefab[] {
  return library.flatMap(({ name, isStandIn, json }) => {
    if (!json.includes('ACTION_JS_VARIABLE')) return [];
    const { structure, beforeCreate } = viewPrefab(jsonSchema.parse(JSON.parse(json)));
    const types = optionsOf(asObject(structure[0])).map(({ type }) => type);
    if (!types.includes('ACTION_JS_VARIABLE') || types.includes('ACTION_JS')) return [];
    const words = new Set(beforeCreate.match(/(?<=['"])[A-Z_]+(?=['"])/g));
    return [{ name, isStandIn, kinds: PROPERTY_KINDS.filter((kind) => words.has(kind)) }];
  });
}

const lastWordOf = ({ name }: InputPrefab): string | undefined => name.match(/ \S+$/)?.[0];

/** Strips a last word that most inputs share, which is how a set marks its newer generation of inputs. */
function withoutSharedWord(own: readonly InputPrefab[]): { name: string; input: InputPrefab }[] {
  return own.flatMap((input) => {
    const word = lastWordOf(input);
    const sharing = own.filter((other) => lastWordOf(other) === word).length;
    return word !== undefined && sharing > Math.max(1, own.length / 2)
      ? [{ name: input.name.slice(0, -word.length), input }]
      : [];
  });
}

/** The set's own input of that name, or its base's. */
export function ownInputNamed(
  inputs: readonly InputPrefab[],
  name: string,
): InputPrefab | undefined {
  const own = inputs.filter(({ isStandIn }) => !isStandIn);
  return findByName(own, name) ?? findByName(withoutSharedWord(own), name)?.input;
}

const NAMES_BY_KIND = new Map<string, string>(
  Object.entries({
    ...BettyPrefabs,
    BELONGS_TO: BettyPrefabs.AUTO_COMPLETE,
    HAS_MANY: BettyPrefabs.MULTI_AUTO_COMPLETE,
    HAS_AND_BELONGS_TO_MANY: BettyPrefabs.MULTI_AUTO_COMPLETE,
  }),
);

/** Prefers the input with the SDK's name, then the one made for the fewest kinds, then the starter set's. */
export function inputForKind(
  inputs: readonly InputPrefab[],
  kind: string,
): InputPrefab | undefined {
  const name = NAMES_BY_KIND.get(kind);
  if (name === undefined) return undefined;
  const [madeForIt] = inputs
    .filter(({ isStandIn, kinds }) => !isStandIn && kinds.includes(kind))
    .sort((a, b) => a.kinds.length - b.kinds.length);
  return ownInputNamed(inputs, name) ?? madeForIt ?? findByName(inputs, name);
}
