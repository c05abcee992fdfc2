// The properties and variables that can be inserted in a text.
import type { Json, JsonObject } from '../../../../prefab/common/json';
import { humanize } from '../../../../prefab/common/names';
import { objectsIn, refIdOf, wiringName } from '../../../../prefab/fields';
import { withoutBraces } from '../../../../prefab/option-types';
import { viewReference, viewVariable } from '../../../../prefab/views';
import { variablesOf } from '../../../../sample-app/addresses';
import { dropTarget } from '../../../../sample-app/edits';
import {
  findModel,
  findPropertyPath,
  isRelation,
  type Model,
  ownerOf,
  pathLabel,
  propertyPaths,
  type SampleApp,
} from '../../../../sample-app/sample-app';
import type { Choice } from '../../../../ui/picker-props';

const inBraces = (...names: string[]): string => `{{ ${names.join('.')} }}`;

function propertiesOf(
  app: SampleApp,
  model: Model,
  type: string,
  group: string,
  hint?: string,
): Choice<JsonObject>[] {
  return propertyPaths(app, model.id)
    .filter(({ property }) => !isRelation(property) && property.kind !== 'PASSWORD')
    .map((path) => ({
      value: { id: path.ids, type, name: inBraces(model.label, ...path.via, path.property.label) },
      label: pathLabel(path),
      hint: hint ?? humanize(path.property.kind),
      group,
    }));
}

/** With no model around the node, offers every model's properties, since a pop-up or builder may add one. */
export function referenceChoices(
  app: SampleApp,
  modelIds: readonly string[],
  variables: Json | undefined,
): Choice<JsonObject>[] {
  const around = [...new Set(modelIds)].flatMap((id) => findModel(app, id) ?? []);
  const ofPage = objectsIn(variables)
    .filter(
      (variable) =>
        refIdOf(variable) && !['construct', 'object'].includes(viewVariable(variable).kind),
    )
    .map((variable) => ({
      value: {
        type: 'VARIABLE',
        name: inBraces(wiringName(variable)),
        ref: { id: refIdOf(variable) },
      },
      label: wiringName(variable),
      hint: humanize(viewVariable(variable).kind),
      group: 'Variables',
    }));
  const ofVisitor = app.profiles.flatMap(({ loginModel, name }) => {
    const model = findModel(app, loginModel);
    return model ? propertiesOf(app, model, 'ME_PROPERTY', `Signed in: ${name}`) : [];
  });
  const { page } = dropTarget(app);

  return [
    ...ofPage,
    ...(page ? variablesOf(page) : []).map((name) => ({
      value: { type: 'VARIABLE', name: inBraces(name) },
      label: name,
      hint: 'From the address',
      group: 'Variables',
    })),
    ...(around.length > 0 ? around : app.models).flatMap((model) =>
      propertiesOf(
        app,
        model,
        'PROPERTY',
        around.length > 0 ? model.label : `${model.label}, which is not around this node`,
      ),
    ),
    ...ofVisitor,
  ];
}

const CHIP_PREFIXES = new Map([
  ['PROPERTY_LABEL', 'Label of '],
  ['ME_PROPERTY', 'Signed-in '],
]);

export function chipLabel(app: SampleApp, reference: JsonObject): string {
  const { id, name, type } = viewReference(reference);
  const path = findPropertyPath(app, id);
  const label = path
    ? `${ownerOf(app, path.ids[0])?.label ?? ''} › ${pathLabel(path)}`
    : withoutBraces(name) || 'Reference';
  return (CHIP_PREFIXES.get(type) ?? '') + label;
}
