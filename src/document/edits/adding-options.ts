// `optionTemplates.addChild`: what the platform asks for when a builder adds a node, such as an
// input's property. The node's own option is then hidden or disabled, as that dialog sets it.
import { getIn } from '../../prefab/common/json';
import { objectsIn, optionsOf } from '../../prefab/fields';
import { withValue } from '../../prefab/option-types';
import { type NodeFields, type OptionFields, viewOption, viewReference } from '../../prefab/views';
import { findPropertyPath, ownerOf, type SampleApp } from '../../sample-app/sample-app';
import type { Draft } from '../doc';
import type { Id } from '../records';
import { optionAt, updateOption } from './options';

const ADD_CHILD = ['optionTemplates', 'addChild'];

export const isAskedOnAdding = (node: NodeFields, option: OptionFields): boolean =>
  option.type === 'PROPERTY' &&
  objectsIn(getIn(node, [...ADD_CHILD, 'options'])).some(({ key }) => key === option.key);

/** Runs the `setVariable` steps that follow on the choice of a property. */
export function followPropertyChoice(draft: Draft, id: Id, index: number, app: SampleApp): void {
  const { fields } = draft.node(id);
  const option = optionAt(draft, id, index);
  const path = findPropertyPath(app, viewReference(option.value).id);
  if (!path || !isAskedOnAdding(fields, option)) return;
  const name = `{{ ${ownerOf(app, path.ids[0])?.label ?? ''}.${path.property.label} }}`;
  const steps = objectsIn(
    getIn(fields, [...ADD_CHILD, 'optionEvents', 'onChange', viewOption(option).key]),
  );
  for (const { action, target, format } of steps) {
    const place = optionsOf(fields).findIndex(
      ({ key, type }) => key === target && type === 'VARIABLE',
    );
    if (action !== 'setVariable' || place < 0) continue;
    const reference = {
      id: path.ids,
      type: format === 'propertyLabel' ? 'PROPERTY_LABEL' : 'PROPERTY',
      name,
    };
    updateOption(draft, id, place, (each) =>
      withValue(each, [format === 'static' ? path.property.label : reference]),
    );
  }
}
