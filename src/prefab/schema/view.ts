// Reads JSON by the keys of a schema, without validating it. A prefab may be invalid and must still open, so a
// value of the wrong type reads as an empty one.
import { z } from 'zod';
import { asList, asObject, asText, isTrue, type Json, type JsonObject } from '../common/json';
import { flag } from './primitives';

/** The alternatives of a schema, with optionals and unions unwrapped. A `forbidden` key has none. */
type Forms<Schema> =
  Schema extends z.ZodOptional<infer Inner>
    ? Forms<Inner>
    : Schema extends z.ZodUnion<infer Options>
      ? Forms<Options[number]>
      : Schema extends z.ZodCustom<never>
        ? never
        : Schema;

type ShapesOf<Form> = Form extends z.ZodObject<infer Shape> ? Shape : never;
type KeysIn<Shape> = Shape extends unknown ? keyof Shape : never;
type KeysOf<Form> = KeysIn<ShapesOf<Form>>;
type FormsAt<Shape, Key> = Shape extends unknown ? Forms<Shape[Key & keyof Shape]> : never;
type ItemForms<Form> = Form extends z.ZodArray<infer Item> ? Forms<Item> : never;

type ViewOf<Form> = [Form] extends [z.ZodString | z.ZodEnum]
  ? string
  : [Form] extends [typeof flag]
    ? boolean
    : [Form] extends [z.ZodArray]
      ? [ItemForms<Form>] extends [z.ZodUnknown]
        ? readonly Json[]
        : readonly ViewOf<ItemForms<Form>>[]
      : [Form] extends [z.ZodObject]
        ? { readonly [Key in KeysOf<Form>]: ViewOf<FormsAt<ShapesOf<Form>, Key>> } & {
            /** The object that is viewed, as it was written. */
            readonly json: Fields<Form>;
          }
        : Json | undefined;

/** Text, a flag, a list or an object, where all forms of the schema agree on that. Else plain JSON. */
export type View<Schema> = ViewOf<Forms<Schema>>;

/** An object as its author wrote it: any JSON, under the keys of the schema. */
export type Fields<Schema> = { readonly [Key in KeysOf<Forms<Schema>>]?: Json };

type Reader = (value: Json | undefined) => unknown;

function formsOf(schema: unknown): unknown[] {
  if (schema instanceof z.ZodOptional) return formsOf(schema.unwrap());
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(formsOf);
  return schema === undefined ||
    (schema instanceof z.ZodCustom && schema.def.params?.isRemovable !== undefined)
    ? []
    : [schema];
}

/** Its getters read on demand, so a view costs one small object, however large the value is. */
function objectReader(shapes: readonly z.ZodRawShape[]): Reader {
  class ObjectView {
    // Uses `declare`, because defining a real field is slow when so many classes share this code.
    declare readonly json: JsonObject;

    constructor(json: JsonObject) {
      this.json = json;
    }
  }
  for (const key of new Set(shapes.flatMap((shape) => Object.keys(shape)))) {
    let read: Reader | undefined;
    Object.defineProperty(ObjectView.prototype, key, {
      get(this: ObjectView) {
        read ??= readerOf(shapes.map((shape) => shape[key]));
        return read(this.json[key]);
      },
    });
  }
  return (value) => new ObjectView(asObject(value));
}

function readerOf(schemas: readonly unknown[]): Reader {
  const forms = schemas.flatMap(formsOf);
  if (forms.every((form) => form instanceof z.ZodString || form instanceof z.ZodEnum))
    return asText;
  if (forms.every((form) => form === flag)) return isTrue;
  if (forms.every((form) => form instanceof z.ZodObject))
    return objectReader(forms.map(({ shape }) => shape));
  if (!forms.every((form) => form instanceof z.ZodArray)) return (value) => value;
  const read = readerOf(forms.map(({ element }) => element));
  return (value) => asList(value).map(read);
}

export function viewFor<Schema extends z.ZodType>(
  schema: Schema,
): (value: Json | undefined) => View<Schema>;
export function viewFor(schema: z.ZodType): Reader {
  return readerOf([schema]);
}
