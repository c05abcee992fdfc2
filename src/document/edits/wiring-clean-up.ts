// Removing what points at an action, variable or result that has gone.
import { wiringTitle } from '../../prefab/checks/prefab';
import {
  asObject,
  type Json,
  type JsonObject,
  mapIn,
  setIn,
  setOrPrune,
} from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import { nodeLabel, optionLabel, refIdOf } from '../../prefab/fields';
import { withValue } from '../../prefab/option-types';
import { codeMentions, referencesIn } from '../../prefab/references';
import type { EventFields } from '../../prefab/views';
import type { Draft } from '../doc';
import type { Id } from '../records';
import { descendantsOf } from '../tree';
import { updateFields } from '../update-fields';
import { handWrittenPopupOf } from './clean-up';

export const ENDPOINT = '#endpointId';

const declaredIn = (fields: JsonObject): string[] =>
  referencesIn(fields).flatMap(({ name, declares }) => (declares ? name : []));

/** Empties whatever points at a name that was declared before, and is no longer. Returns those side effects. */
export function cleanUpAfterRemoval(draft: Draft, prefabId: Id, before: JsonObject): string[] {
  const current = draft.prefab(prefabId).fields;
  const left = declaredIn(current);
  const gone = declaredIn(before).filter((name) => !left.includes(name));
  if (gone.length === 0) return [];
  const effects: string[] = [];
  const loses = (owner: Json | undefined, effect: string): boolean => {
    const isLost = referencesIn({ ref: asObject(owner).ref }).some(({ name }) =>
      gone.includes(name),
    );
    if (isLost) effects.push(effect);
    return isLost;
  };
  const cleanUpEvent = (event: EventFields, title: string): JsonObject => {
    const kept = mapIn(event, ['options', 'assign'], (assign) =>
      loses(assign, `${title} loses the assigns from it`) ? undefined : assign,
    );
    return loses(event.options, `${title} no longer says what it works on`)
      ? setIn(kept, ['options', 'ref'], undefined)
      : kept;
  };
  const cleanUpActions = (fields: JsonObject): JsonObject =>
    mapIn(fields, ['actions'], (action, index) => {
      const title = wiringTitle('actions', action, index);
      const kept = mapIn(action, ['events'], (event, place) =>
        cleanUpEvent(event, `${title}, event ${place + 1},`),
      );
      return loses(action.options, `${title} no longer gives a result`)
        ? setOrPrune(kept, ['options', 'ref'], undefined)
        : kept;
    });
  updateFields(draft, prefabId, (fields) =>
    mapIn(cleanUpActions(fields), ['variables'], (variable, index) =>
      loses(variable, `${wiringTitle('variables', variable, index)} becomes an input of the page`)
        ? { ...variable, ref: { id: refIdOf(variable), endpointId: ENDPOINT } }
        : variable,
    ),
  );
  for (const { id, fields } of descendantsOf(draft, prefabId)) {
    updateFields(draft, id, () =>
      mapIn(fields, ['options'], (option) =>
        option.type === 'ACTION' &&
        loses(option, `${quote(optionLabel(option))} on ${nodeLabel(fields)} is emptied`)
          ? withValue(option, '')
          : option,
      ),
    );
  }
  const popup = handWrittenPopupOf(draft, prefabId);
  return [
    ...new Set(effects),
    ...gone
      .filter((name) => codeMentions(popup, name))
      .map((name) => `The pop-up’s code looks for ${name}, and is left as it is`),
    // An event that lost its ref also lost the result that it declared.
    ...cleanUpAfterRemoval(draft, prefabId, current),
  ];
}
