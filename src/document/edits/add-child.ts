// What the platform does when a builder adds a child from a template.
import { isObject, type JsonObject, setIn } from '../../prefab/common/json';
import { componentRefIn } from '../../prefab/conditions';
import { optionsOf, refIdOf, walkNodes } from '../../prefab/fields';
import { viewOption } from '../../prefab/views';
import type { Draft } from '../doc';
import type { Id } from '../records';
import { descendantsOf, lastPlaceIn, wrappersAround } from '../tree';
import { expose, whyNotExposable } from './expose';
import { updateOption } from './options';
import { insertFragment } from './structure';

/** Options marked `pushToWrapper` also appear on the wrapper with that label. */
export function addChild(draft: Draft, parentId: Id, fragment: JsonObject): void {
  const added = insertFragment(draft, lastPlaceIn(draft, parentId), fragment).flatMap((id) => [
    draft.node(id),
    ...descendantsOf(draft, id),
  ]);
  // A condition names a node of the template, whose ref may have been renamed on insertion.
  const renamed = new Map(
    [...walkNodes(fragment.structure)].map((node, index) => [
      refIdOf(node),
      refIdOf(added[index]?.fields ?? {}),
    ]),
  );
  for (const { id: nodeId, fields } of added) {
    optionsOf(fields).forEach((option, optionIndex) => {
      const { name, condition } = viewOption(option).configuration.pushToWrapper.json;
      const wrapper =
        name === undefined
          ? undefined
          : wrappersAround(draft, nodeId).find((each) => each.fields.label === name);
      if (!wrapper || whyNotExposable(draft, { nodeId, optionIndex })) return;
      const index = expose(draft, wrapper.id, { nodeId, optionIndex });
      if (!isObject(condition)) return;
      const componentId =
        condition.comparator === 'EQ_COMPONENT_ID' && renamed.get(componentRefIn(condition.value));
      const restated = componentId ? { ...condition, value: { ref: { componentId } } } : condition;
      updateOption(draft, wrapper.id, index, (link) =>
        setIn(link, ['configuration', 'condition'], restated),
      );
    });
  }
}
