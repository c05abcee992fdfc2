// Classic source, in which a prefab or a component is one expression.
import { asExpression } from '../../js/as-expression';
import { stripTypes } from '../../js/compile';
import {
  asObject,
  asText,
  entriesOf,
  isObject,
  type Json,
  type JsonObject,
  sameJson,
  without,
} from '../../prefab/common/json';
import type { PrefabEntry } from '../../prefab/fields';
import { viewPrefab } from '../../prefab/views';
import { readClassic } from '../evaluate/classic';
import { componentFacts } from '../evaluate/component-facts';
import { Runner } from '../evaluate/runner';
import { dataCode, keyCode } from './literals';
import { expressionIn, popupAsJsx } from './to-jsx';

/** `code` has the fields that the build keeps as text, and that are written as code. */
function expressionFile(fields: JsonObject, code: ReadonlyMap<string, string | undefined>): string {
  const entries = entriesOf(fields).map(([key, value]) => {
    const own = code.get(key);
    return own === undefined ? `${keyCode(key)}: ${dataCode(value)}` : `${key}: ${own}`;
  });
  return `(() => ({\n${entries.join(',\n')}\n}))();`;
}

function popupCode({ prefab, popupSource }: PrefabEntry): string | undefined {
  const built = popupAsJsx(viewPrefab(prefab).beforeCreate);
  return (built && popupSource && popupAsJsx(stripTypes(asExpression(popupSource), true))) || built;
}

export function classicPrefabFile(entry: PrefabEntry): string {
  const { prefab } = entry;
  return isObject(prefab)
    ? expressionFile(prefab, new Map([['beforeCreate', popupCode(entry)]]))
    : `(${dataCode(prefab)});`;
}

const GATHERED = ['functions', 'triggers', 'interactions'];

export function componentFile(component: Json): string {
  const fields = without(asObject(component), 'componentHash');
  const code = new Map(
    ['jsx', 'styles'].map((key) => {
      const { node, code: text = '' } = expressionIn(asText(fields[key])) ?? {};
      // The brackets are needed only around a sequence, or a comment beside the code.
      const bare = node && node.type !== 'SequenceExpression' && text.slice(node.start, node.end);
      return [key, bare === text.slice(1, -1).trim() ? bare : node && text];
    }),
  );
  const text = expressionFile(without(fields, ...GATHERED), code);
  // The build gathers these fields from the code, so write them out only where they differ from that.
  const file = { path: '', text };
  const { facts: gathered } = componentFacts(
    file,
    readClassic(file, [...code.keys()], new Runner(false)),
  );
  return expressionFile(
    without(fields, ...GATHERED.filter((key) => sameJson(fields[key], gathered[key]))),
    code,
  );
}
