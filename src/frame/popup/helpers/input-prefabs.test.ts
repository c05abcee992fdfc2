import { expect, it } from 'vitest';
import { component, option, prefab } from '../../../../testing/builders';
import { inputForKind, inputPrefabsIn } from './input-prefabs';

const entry = (name, { type = 'ACTION_JS_VARIABLE', beforeCreate, isStandIn } = {}) => ({
  name,
  isStandIn,
  json: JSON.stringify(
    prefab([component('Text', { options: [option('variable', { type })] })], { beforeCreate }),
  ),
});

const nameFor = (kind, ...library) => inputForKind(inputPrefabsIn(library), kind)?.name;

it('passes over an older input for the one with the last word that most inputs share', () => {
  const older = entry('Checkbox', { type: 'TEXT' });
  expect(nameFor('BOOLEAN', older, entry('Checkbox Next'), entry('Url Next'))).toBe(
    'Checkbox Next',
  );
  expect(nameFor('BOOLEAN', older, entry('Checkbox group'))).toBeUndefined();
});

it('takes the input whose pop-up names the fewest other kinds, before a stand-in', () => {
  const standIn = entry('Number', { isStandIn: true });
  const wide = entry('Anything', { beforeCreate: `() => ['INTEGER', 'STRING']` });
  const narrow = entry('Counter', { beforeCreate: `() => ["INTEGER"]` });
  expect(nameFor('INTEGER', standIn, wide, narrow)).toBe('Counter');
  expect(nameFor('INTEGER', standIn, entry('Counter'))).toBe('Number');
});
