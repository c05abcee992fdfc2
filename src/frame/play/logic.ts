// Display logic: a filter that the records around a node must meet.
import {
  asList,
  asObject,
  entriesOf,
  isObject,
  type Json,
  type JsonObject,
} from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import { toSql } from '../../sample-app/backend/values';
import {
  findProperty,
  isRelation,
  ownerOf,
  type Property,
  type SampleApp,
} from '../../sample-app/sample-app';
import type { Records } from '../canvas/instance';
import { ME, resolvedFilter } from './references';

type Value = ReturnType<typeof toSql>;
type Test = (own: Value, wanted: Value) => boolean;

const ordered =
  (test: (own: string | number, wanted: string | number) => boolean): Test =>
  (own, wanted) =>
    own !== null && wanted !== null && test(own, wanted);

const textual =
  (test: (own: string, wanted: string) => boolean): Test =>
  (own, wanted) =>
    test(String(own ?? '').toLowerCase(), String(wanted ?? '').toLowerCase());

const TESTS = new Map<string, Test>([
  ['eq', (own, wanted) => own === wanted],
  ['neq', (own, wanted) => own !== wanted],
  ['gt', ordered((own, wanted) => own > wanted)],
  ['gteq', ordered((own, wanted) => own >= wanted)],
  ['lt', ordered((own, wanted) => own < wanted)],
  ['lteq', ordered((own, wanted) => own <= wanted)],
  ['matches', textual((own, wanted) => own.includes(wanted))],
  ['regex', textual((own, wanted) => own.includes(wanted))],
  ['does_not_match', textual((own, wanted) => !own.includes(wanted))],
  ['starts_with', textual((own, wanted) => own.startsWith(wanted))],
  ['ends_with', textual((own, wanted) => own.endsWith(wanted))],
]);

function compares(
  property: Property,
  given: Json | undefined,
  operator: string,
  wanted: Json,
): boolean {
  const own = toSql(property, given);
  if (operator === 'exists' || operator === 'does_not_exist')
    return (own !== null) === (operator === 'exists' && wanted !== false);
  if (operator === 'in' || operator === 'not_in')
    return (
      [wanted].flat().some((each: Json) => toSql(property, each) === own) === (operator === 'in')
    );
  const test = TESTS.get(operator);
  if (!test) throw new Error(`The operator ${quote(operator)} is not simulated in display logic.`);
  return test(own, toSql(property, wanted));
}

function meets(
  app: SampleApp,
  rule: JsonObject,
  recordFor: (property: Property) => Json | undefined,
): boolean {
  return entriesOf(rule).every(([key, inner]) => {
    const branches = (): boolean[] =>
      asList(inner).map((each) => meets(app, asObject(each), recordFor));
    if (key === '_and') return branches().every(Boolean);
    if (key === '_or') return asList(inner).length === 0 || branches().some(Boolean);
    const property = findProperty(app, key);
    if (!property) throw new Error('Its display logic names a property that the sample app lacks.');
    // One matching record of a to-many relation meets the rule. With no records, the value counts as empty.
    const [first, ...others] = [asObject(recordFor(property))[property.name]].flat();
    return [first, ...others].some((value: Json | undefined) =>
      entriesOf(asObject(inner)).every(([name, wanted]) =>
        isRelation(property) && (isObject(wanted) || name.startsWith('_'))
          ? meets(app, { [name]: wanted }, () => value)
          : compares(property, value, name, wanted),
      ),
    );
  });
}

/** Throws for a rule that cannot be evaluated. */
export function isLogicMet(app: SampleApp, records: Records, rule: Json): boolean {
  return meets(app, asObject(resolvedFilter(app, records, rule)), (property) => {
    const modelId = ownerOf(app, property.id)?.id;
    const isUsers = app.profiles.some(({ loginModel }) => loginModel === modelId);
    return records.get(modelId) ?? (isUsers ? records.get(ME) : undefined);
  });
}
