// A fast test of whether a value passes a schema. zod tries all thirty keys that an option may have, though most
// are absent, so objects and lists are walked here. Other values are left to zod.
import { z } from 'zod';
import { isList, isObject, type Json } from '../common/json';

type Judge = (value: Json | undefined) => boolean;

/** The limit covers the types, keys and labels that a set repeats, and keeps typing from filling the memory. */
const MAX_CACHED = 2000;

function byZod(schema: z.core.$ZodType): Judge {
  const verdicts = new Map<Json | undefined, boolean>();
  return (value) => {
    if (typeof value === 'object') return z.validate(schema, value);
    let verdict = verdicts.get(value);
    if (verdict === undefined) {
      if (verdicts.size >= MAX_CACHED) verdicts.clear();
      verdicts.set(value, (verdict = z.validate(schema, value)));
    }
    return verdict;
  };
}

function ofStrictObject(shape: z.ZodRawShape): Judge {
  const members = Object.entries(shape);
  const judges = new Map(members.map(([key, member]) => [key, judgeOf(member)]));
  const needed = members.flatMap(([key, member]) => (member instanceof z.ZodOptional ? [] : key));
  return (value) => {
    if (!isObject(value)) return false;
    for (const key in value) if (!judges.get(key)?.(value[key])) return false;
    for (const key of needed) if (!(key in value)) return false;
    return true;
  };
}

function createJudge(schema: z.core.$ZodType): Judge {
  const { checks = [] } = schema._zod.def;
  if (schema instanceof z.ZodString && checks.every(isNotEmptyCheck))
    return (value) => typeof value === 'string' && (value !== '' || checks.length === 0);
  if (checks.length > 0) return byZod(schema);
  if (schema instanceof z.ZodUnknown) return () => true;
  if (schema instanceof z.ZodOptional) {
    const inner = judgeOf(schema.unwrap());
    return (value) => value === undefined || inner(value);
  }
  if (schema instanceof z.ZodArray) {
    const item = judgeOf(schema.element);
    return (value) => isList(value) && value.every((each) => item(each));
  }
  return schema instanceof z.ZodObject && schema.def.catchall instanceof z.ZodNever
    ? ofStrictObject(schema.shape)
    : byZod(schema);
}

const isNotEmptyCheck = (check: z.core.$ZodCheck): boolean =>
  check instanceof z.core.$ZodCheckMinLength && check._zod.def.minimum === 1;

const judges = new WeakMap<z.core.$ZodType, Judge>();

function judgeOf(schema: z.core.$ZodType): Judge {
  let judge = judges.get(schema);
  if (!judge) judges.set(schema, (judge = createJudge(schema)));
  return judge;
}

export const passes = (schema: z.ZodType, value: Json | undefined): boolean =>
  judgeOf(schema)(value);
