// A prefab's actions, their events, and its variables.
import {
  asList,
  asObject,
  getIn,
  type Json,
  type JsonObject,
  mapIn,
  moveItem,
  type Path,
  setIn,
  without,
} from '../../prefab/common/json';
import { camelCase, humanize, uniqueName } from '../../prefab/common/names';
import { quote } from '../../prefab/common/quoting';
import { objectsIn, optionsOf, refIdOf, type WiringList, wiringName } from '../../prefab/fields';
import {
  type OptionFields,
  type VariableFields,
  viewEvent,
  viewOption,
  viewVariable,
} from '../../prefab/views';
import type { Draft } from '../doc';
import { mapBindings } from '../popup-design';
import { updateDesign } from '../popup/edits';
import type { Id } from '../records';
import { refNamer } from '../ref-names';
import { descendantsOf } from '../tree';
import { updateFields } from '../update-fields';
import { cleanUpAfterRemoval, ENDPOINT } from './wiring-clean-up';

const itemAt = (draft: Draft, prefabId: Id, path: Path): JsonObject =>
  asObject(getIn(draft.prefab(prefabId).fields, path));

function put(draft: Draft, prefabId: Id, path: Path, value: Json | undefined): void {
  updateFields(draft, prefabId, (fields) => setIn(fields, path, value));
}

function append(draft: Draft, prefabId: Id, path: Path, item: JsonObject): number {
  const index = asList(getIn(draft.prefab(prefabId).fields, path)).length;
  put(draft, prefabId, [...path, index], item);
  return index;
}

function freeName(
  draft: Draft,
  prefabId: Id,
  list: WiringList,
  preferred: string,
  separator: string,
): string {
  return uniqueName(
    preferred,
    objectsIn(draft.prefab(prefabId).fields[list]).map(wiringName),
    separator,
  );
}

const freshRef = (draft: Draft, prefabId: Id, preferred: string): string =>
  refNamer(draft, prefabId)(`#${camelCase(preferred)}`);

function variableOptions(
  draft: Draft,
  prefabId: Id,
  variable: VariableFields,
): JsonObject | undefined {
  const { kind } = variable;
  const { modelId } = viewVariable(variable).options;
  if (kind === 'construct')
    return { modelId, ref: { customModelId: freshRef(draft, prefabId, 'custom model') } };
  return kind === 'object' ? { modelId } : undefined;
}

const VARIABLE_NAMES = new Map(
  Object.entries({ construct: 'form_data', object: 'record', string: 'text', integer: 'number' }),
);

/** Adds an input variable to the action or, without one, to the page's endpoint. Returns its index. */
export function addVariable(
  draft: Draft,
  prefabId: Id,
  kind: string,
  preferred = VARIABLE_NAMES.get(kind) ?? kind,
  actionId?: string,
): number {
  const name = freeName(draft, prefabId, 'variables', preferred, '_');
  const ref = {
    id: freshRef(draft, prefabId, `${name} variable`),
    ...(actionId ? { actionId } : { endpointId: ENDPOINT }),
  };
  const options = variableOptions(draft, prefabId, { kind });
  return append(draft, prefabId, ['variables'], { name, kind, ref, ...(options && { options }) });
}

/** A form names its action's input as plain text, so that text is renamed too. */
export function renameVariable(draft: Draft, prefabId: Id, index: number, name: string): void {
  const { name: old } = itemAt(draft, prefabId, ['variables', index]);
  put(draft, prefabId, ['variables', index, 'name'], name);
  const forms = descendantsOf(draft, prefabId).filter(({ fields }) =>
    optionsOf(fields).some(({ type }) => type === 'ACTION'),
  );
  const namesIt = (option: OptionFields): boolean => {
    const { type, key, label, value } = viewOption(option);
    return type === 'TEXT' && value === old && /variable|input/i.test(key + label);
  };
  for (const { id } of forms)
    updateFields(draft, id, (fields) =>
      mapIn(fields, ['options'], (option) =>
        namesIt(option) ? { ...option, value: name } : option,
      ),
    );
}

export function setVariableKind(draft: Draft, prefabId: Id, index: number, kind: string): void {
  const variable = itemAt(draft, prefabId, ['variables', index]);
  if (variable.kind !== kind)
    put(
      draft,
      prefabId,
      ['variables', index],
      setIn(
        { ...variable, kind },
        ['options'],
        variableOptions(draft, prefabId, { ...variable, kind }),
      ),
    );
}

export function setVariableOwner(
  draft: Draft,
  prefabId: Id,
  index: number,
  actionId: string,
): void {
  const ref = without(
    itemAt(draft, prefabId, ['variables', index, 'ref']),
    'actionId',
    'endpointId',
  );
  put(draft, prefabId, ['variables', index, 'ref'], {
    ...ref,
    ...(actionId ? { actionId } : { endpointId: ENDPOINT }),
  });
}

/** Returns the new action's index. */
export function addAction(draft: Draft, prefabId: Id, isNewRuntime: boolean): number {
  const name = freeName(draft, prefabId, 'actions', 'New action', ' ');
  const ref = {
    id: freshRef(draft, prefabId, 'action'),
    ...(!isNewRuntime && { endpointId: ENDPOINT }),
  };
  return append(draft, prefabId, ['actions'], {
    name,
    useNewRuntime: isNewRuntime,
    ref,
    events: [],
  });
}

/** The options of a new event. Also creates the variables and results that it requires. */
function firstOptions(
  draft: Draft,
  prefabId: Id,
  actionRef: string,
  kind: string,
): JsonObject | undefined {
  const variableRef = (index: number): string =>
    refIdOf(itemAt(draft, prefabId, ['variables', index]));
  const object = (): string => {
    const index = objectsIn(draft.prefab(prefabId).fields.variables).findIndex(
      (variable) => variable.kind === 'object',
    );
    return variableRef(index < 0 ? addVariable(draft, prefabId, 'object') : index);
  };
  switch (kind) {
    case 'create':
      return { modelId: '', assign: [] };
    case 'update':
      return { ref: { object: object() }, assign: [] };
    case 'delete':
      return { ref: { object: object() } };
    case 'action':
      return { assign: [] };
    case 'authenticate_user': {
      const [username, password] = ['username', 'password'].map((name) =>
        variableRef(addVariable(draft, prefabId, 'string', name, actionRef)),
      );
      return {
        authenticationProfileId: '',
        ref: { username, password, jwtAs: freshRef(draft, prefabId, 'jwt') },
      };
    }
    default:
      return undefined;
  }
}

export function addEvent(draft: Draft, prefabId: Id, actionIndex: number, kind: string): void {
  const path = ['actions', actionIndex];
  const action = itemAt(draft, prefabId, path);
  const options = firstOptions(draft, prefabId, refIdOf(action), kind);
  append(draft, prefabId, [...path, 'events'], { kind, ...(options && { options }) });
  const result = viewEvent({ options }).options.ref.json.jwtAs;
  if (result !== undefined && action.options === undefined)
    put(draft, prefabId, [...path, 'options'], { ref: { result } });
}

/** Makes an `action` event call that action, and keep its result. */
export function setCalledAction(
  draft: Draft,
  prefabId: Id,
  eventPath: Path,
  modelAction: string,
): void {
  const path = [...eventPath, 'options', 'ref'];
  const { resultAs = freshRef(draft, prefabId, 'action result') } = itemAt(draft, prefabId, path);
  put(draft, prefabId, path, { modelAction, resultAs });
}

/** `order` has the old index of each event that stays. The pop-up's bindings are updated to match. */
function arrangeEvents(
  draft: Draft,
  prefabId: Id,
  actionIndex: number,
  order: readonly number[],
): void {
  const action = itemAt(draft, prefabId, ['actions', actionIndex]);
  put(
    draft,
    prefabId,
    ['actions', actionIndex, 'events'],
    order.map((place) => asList(action.events)[place] ?? null),
  );
  updateDesign(draft, prefabId, (design) =>
    mapBindings(design, (binding) => {
      if (binding.kind !== 'assigns' || binding.action !== refIdOf(action)) return binding;
      return order.includes(binding.event)
        ? { ...binding, event: order.indexOf(binding.event) }
        : [];
    }),
  );
}

const eventsOf = (draft: Draft, prefabId: Id, actionIndex: number): JsonObject[] =>
  objectsIn(itemAt(draft, prefabId, ['actions', actionIndex]).events);

export function moveEvent(
  draft: Draft,
  prefabId: Id,
  actionIndex: number,
  from: number,
  to: number,
): void {
  arrangeEvents(
    draft,
    prefabId,
    actionIndex,
    moveItem([...eventsOf(draft, prefabId, actionIndex).keys()], from, to),
  );
}

/** Returns the side effects. */
export function removeEvent(
  draft: Draft,
  prefabId: Id,
  actionIndex: number,
  index: number,
): string[] {
  const before = draft.prefab(prefabId).fields;
  arrangeEvents(
    draft,
    prefabId,
    actionIndex,
    [...eventsOf(draft, prefabId, actionIndex).keys()].toSpliced(index, 1),
  );
  return cleanUpAfterRemoval(draft, prefabId, before);
}

/** Removes an action, variable or interaction. Returns the side effects. */
export function removeWiring(
  draft: Draft,
  prefabId: Id,
  list: WiringList,
  index: number,
): string[] {
  const before = draft.prefab(prefabId).fields;
  const rest = asList(before[list]).toSpliced(index, 1);
  put(draft, prefabId, [list], rest.length > 0 ? rest : undefined);
  return cleanUpAfterRemoval(draft, prefabId, before);
}

/** The two runtimes share no kind of event, so the other's events are removed. Returns the side effects. */
export function setRuntime(draft: Draft, prefabId: Id, index: number, isNew: boolean): string[] {
  const before = draft.prefab(prefabId).fields;
  const events = eventsOf(draft, prefabId, index);
  const fits = ({ kind }: JsonObject): boolean => (kind === 'authenticate_user') === isNew;
  put(draft, prefabId, ['actions', index, 'useNewRuntime'], isNew);
  put(draft, prefabId, ['actions', index, 'ref', 'endpointId'], isNew ? undefined : ENDPOINT);
  arrangeEvents(
    draft,
    prefabId,
    index,
    events.flatMap((event, place) => (fits(event) ? place : [])),
  );
  return [
    ...events
      .filter((event) => !fits(event))
      .map((event) => `Its event ${quote(humanize(viewEvent(event).kind))} is removed`),
    ...cleanUpAfterRemoval(draft, prefabId, before),
  ];
}
