// Random changes to JSON, at any depth, for comparing our checks with the vendor's.
import {
  CONTROL_KINDS,
  EVENT_KINDS,
  OPTION_TYPES,
  VARIABLE_KINDS,
} from '../src/prefab/schema/vocabulary';

/** A small seeded generator (mulberry32): a number below `limit` for each call. */
export function randomFrom(seed) {
  let state = seed;
  return (limit) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) % limit;
  };
}

const ODD_VALUES = [
  ...[
    null,
    true,
    false,
    0,
    1,
    -2.5,
    1e20,
    '',
    ' ',
    'text',
    'true',
    'FALSE',
    ' true ',
    '12',
    '[]',
    '{}',
    '#name',
    'x'.repeat(256),
  ],
  ...[
    [],
    {},
    [''],
    ['text'],
    [null],
    [1],
    [{}],
    [[]],
    { id: '#a' },
    { value: '#a' },
    { ref: {} },
    { name: 'a' },
  ],
  ...[
    '1rem',
    ['1rem'],
    ['1rem', '2rem'],
    'v1',
    'v2',
    'video/mp4',
    ['video/*'],
    ['image/*'],
    'normal',
    'show',
  ],
];

const WORDS = [
  ...`COMPONENT WRAPPER PARTIAL LINKED_OPTION LINKED_PARTIAL Custom Global page SHOW HIDE EQ EQ_COMPONENT_ID
  IMAGE VIDEO authenticate_user setVariable setButtonGroup basic name label variableProperty STATIC BUTTON TEXT`.split(
    /\s+/,
  ),
  ...OPTION_TYPES,
  ...CONTROL_KINDS,
  ...VARIABLE_KINDS,
  ...EVENT_KINDS.slice(0, 8),
];

/** Every place in a value, by what kind of place it is, so that rare kinds are hit as often. */
function placesIn(root) {
  const byKind = new Map();
  const visit = (owner, kind) => {
    for (const key of Object.keys(owner)) {
      const inner = Array.isArray(owner) ? `${kind}[]` : `${kind.split('.').at(-1)}.${key}`;
      if (!byKind.get(inner)?.push({ owner, key })) byKind.set(inner, [{ owner, key }]);
      // Child templates are most of a real set, and no validator looks inside them.
      if (typeof owner[key] === 'object' && owner[key] !== null && key !== 'children')
        visit(owner[key], inner);
    }
  };
  visit(root, '');
  return byKind;
}

/** Gives a function that makes a changed copy. `donors` supply keys and values that belong somewhere. */
export function createMutator(donors, random) {
  const pick = (list) => list[random(list.length)];
  const donated = placesIn(donors);
  const kinds = [...donated.keys()];
  const valueOf = ({ owner, key }) => structuredClone(owner[key]);
  const anyValue = (kind) => {
    const source = random(4);
    if (source === 0 && donated.has(kind)) return valueOf(pick(donated.get(kind)));
    return source === 1 ? pick(WORDS) : structuredClone(pick(ODD_VALUES));
  };

  const changes = {
    drop: ({ owner, key }) =>
      Array.isArray(owner) ? owner.splice(Number(key), 1) : delete owner[key],
    retype: ({ owner, key }, kind) => (owner[key] = anyValue(kind)),
    add({ owner }, kind) {
      if (Array.isArray(owner)) return owner.push(anyValue(kind));
      const siblings = kinds.filter((other) => other.split('.')[0] === kind.split('.')[0]);
      const other = pick(random(4) > 0 && siblings.length > 0 ? siblings : kinds);
      const place = pick(donated.get(other));
      return (owner[place.key] = random(3) > 0 ? valueOf(place) : anyValue(other));
    },
    duplicate({ owner, key }) {
      if (Array.isArray(owner))
        return owner.push(
          ...Array.from({ length: pick([1, 1, 1, 4, 5, 19, 20, 49, 50, 60]) }, () =>
            structuredClone(owner[key]),
          ),
        );
      return (owner[key] =
        typeof owner[key] === 'string'
          ? owner[key].toUpperCase()
          : [owner[key], structuredClone(owner[key])]);
    },
  };

  return (original) => {
    const copy = JSON.parse(JSON.stringify(original));
    const steps = [];
    for (let left = 1 + Number(random(4) === 0); left > 0; left--) {
      const [kind, places] = pick([...placesIn(copy)]) ?? [];
      if (!places) break;
      const name = pick(Object.keys(changes));
      const place = pick(places);
      changes[name](place, kind);
      steps.push(`${name} ${kind}: ${JSON.stringify(place.owner).slice(0, 400)}`);
    }
    return { value: copy, steps };
  };
}
