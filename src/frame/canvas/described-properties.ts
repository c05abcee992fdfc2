import { answersOf } from '../../sample-app/choices';
import { inverseOf } from '../../sample-app/inverse';
import type { SampleApp } from '../../sample-app/sample-app';

type Described = Record<string, object | undefined>;

// Cached, because components put these objects in the dependencies of effects.
const byApp = new WeakMap<SampleApp, Described>();

/** Each property as `B.getProperty` gives it, by id. */
export function describedProperties(app: SampleApp): Described {
  const known = byApp.get(app);
  if (known) return known;
  const entries = app.models.flatMap(({ id: modelId, properties }) =>
    properties.map((property): [string, object] => {
      const values = property.values?.map((value) => ({ value }));
      const kind = property.kind.toLowerCase();
      const allowedValues = kind === 'object' ? answersOf(property) : values;
      const inverseAssociationId = inverseOf(app, property)?.id;
      return [
        property.id,
        { ...property, kind, modelId, values, allowedValues, inverseAssociationId },
      ];
    }),
  );
  const described = Object.fromEntries(entries);
  byApp.set(app, described);
  return described;
}
