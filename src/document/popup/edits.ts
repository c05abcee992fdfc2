// Changing a design. `keepingPopupsCurrent` then writes its code.
import { randomId } from '../../prefab/common/ids';
import { uniqueName } from '../../prefab/common/names';
import { nodeKind, nodeLabel, prefabName } from '../../prefab/fields';
import type { DocReader, Draft } from '../doc';
import {
  type Binding,
  type DesignField,
  type DesignStep,
  type FieldKind,
  fieldsOf,
  mapFields,
  nodeIdsOf,
  type PopupDesign,
} from '../popup-design';
import type { Id } from '../records';
import { nameNode } from '../ref-names';
import { descendantsOf } from '../tree';
import { choicesFor, withFirstFill } from './bindings';

export const FIELD_NAMES: Record<FieldKind, string> = {
  text: 'Text',
  toggle: 'Toggle',
  choice: 'Choice',
  model: 'Model',
  property: 'Property',
  properties: 'Properties',
  partial: 'Partial',
  page: 'Page',
  profile: 'Authentication profile',
};

const FIRST_CHOICES = [
  { label: 'First', value: 'first' },
  { label: 'Second', value: 'second' },
];

export const newStep = (): DesignStep => ({ id: randomId(), title: '', fields: [] });

export function newField(
  design: PopupDesign,
  kind: FieldKind,
  preferred = FIELD_NAMES[kind],
): DesignField {
  const others = fieldsOf(design);
  return {
    id: randomId(),
    kind,
    label: uniqueName(
      preferred,
      others.map(({ label }) => label),
      ' ',
    ),
    help: '',
    isRequired: kind === 'model' || kind === 'properties',
    ...(kind === 'toggle' && { startsOn: true }),
    ...(kind === 'choice' && { choices: FIRST_CHOICES }),
    ...(kind.startsWith('propert') && {
      modelFieldId: others.findLast((field) => field.kind === 'model')?.id,
    }),
    bindings: [],
  };
}

/** Changes the design, if there is one. */
export function updateDesign(
  draft: Draft,
  prefabId: Id,
  change: (design: PopupDesign) => PopupDesign,
): void {
  const prefab = draft.prefab(prefabId);
  if (prefab.popupDesign) draft.put({ ...prefab, popupDesign: change(prefab.popupDesign) });
}

export function updateField(
  draft: Draft,
  prefabId: Id,
  fieldId: string,
  change: (field: DesignField) => DesignField,
): void {
  updateDesign(draft, prefabId, (design) =>
    mapFields(design, (field) => (field.id === fieldId ? change(field) : field)),
  );
}

export function addField(
  design: PopupDesign,
  stepId: string | undefined,
  field: DesignField,
): PopupDesign {
  const steps = design.steps.map((step) =>
    step.id === stepId ? { ...step, fields: [...step.fields, field] } : step,
  );
  return { ...design, steps };
}

export function removeField(design: PopupDesign, fieldId: string): PopupDesign {
  return mapFields(design, (field) => {
    if (field.id === fieldId) return [];
    return field.modelFieldId === fieldId ? { ...field, modelFieldId: undefined } : field;
  });
}

/** Also updates the `keep` bindings that match the choice's old value. */
export function withChoiceChanged(
  field: DesignField,
  index: number,
  choice: { label: string; value: string },
): DesignField {
  const before = field.choices?.[index]?.value;
  const isShared = field.choices?.some(({ value }, other) => other !== index && value === before);
  const bindings = field.bindings.map((binding) =>
    binding.kind === 'keep' && binding.when === before && !isShared
      ? { ...binding, when: choice.value }
      : binding,
  );
  const startsAt = field.startsAt === before && !isShared ? choice.value : field.startsAt;
  return { ...field, choices: field.choices?.with(index, choice), startsAt, bindings };
}

/** Removes a step. Its fields join the step before it, or else the step after it. */
export function removeStep(design: PopupDesign, stepId: string): PopupDesign {
  const index = design.steps.findIndex(({ id }) => id === stepId);
  const [first, second] = design.steps.slice(Math.max(0, index - 1));
  if (!first || !second) return design;
  const joined = { ...(index === 0 ? second : first), fields: [...first.fields, ...second.fields] };
  return { ...design, steps: design.steps.toSpliced(Math.max(0, index - 1), 2, joined) };
}

/** Gives refs to the nodes that bindings name, so that the code can find them wherever they move. */
export function nameBoundNodes(draft: Draft, bindings: readonly Binding[]): void {
  for (const id of bindings.flatMap(nodeIdsOf)) {
    if (draft.find(id) && nodeKind(draft.node(id).fields) !== 'WRAPPER') nameNode(draft, id);
  }
}

export function bind(draft: Draft, prefabId: Id, fieldId: string, wanted: Binding): void {
  const binding = wanted.kind === 'repeat' ? withFirstFill(draft, wanted) : wanted;
  const choices = choicesFor(draft, binding);
  nameBoundNodes(draft, [binding]);
  updateField(draft, prefabId, fieldId, (field) => {
    const isUntouched =
      JSON.stringify(field.choices) === JSON.stringify(FIRST_CHOICES) &&
      field.bindings.length === 0;
    return {
      ...field,
      ...(isUntouched && choices),
      bindings: [...field.bindings, binding],
    };
  });
}

export function startDesign(draft: Draft, prefabId: Id): void {
  const prefab = draft.prefab(prefabId);
  if (prefab.popupDesign) return;
  draft.put({
    ...prefab,
    popupDesign: { title: `Set up ${prefabName(prefab.fields)}`, steps: [newStep()] },
  });
}

/** Whether a field could be added for a Partial: hand-written code is never changed. */
export function lacksPartialField(doc: DocReader, nodeId: Id): boolean {
  const { prefabId, fields } = doc.node(nodeId);
  const { popupDesign, fields: prefab } = doc.prefab(prefabId);
  if (nodeKind(fields) !== 'PARTIAL') return false;
  if (!popupDesign) return !prefab.beforeCreate;
  return !fieldsOf(popupDesign).some(({ bindings }) =>
    bindings.some((binding) => binding.kind === 'partial' && binding.nodeId === nodeId),
  );
}

export function addPartialField(draft: Draft, nodeId: Id): void {
  if (!draft.find(nodeId) || !lacksPartialField(draft, nodeId)) return;
  const { prefabId, fields } = draft.node(nodeId);
  startDesign(draft, prefabId);
  nameNode(draft, nodeId);
  updateDesign(draft, prefabId, (design) =>
    addField(design, design.steps.at(-1)?.id, {
      ...newField(design, 'partial', nodeLabel(fields)),
      bindings: [{ kind: 'partial', nodeId }],
    }),
  );
}

/** A new design, with a field for each Partial. */
export function designPopup(draft: Draft, prefabId: Id): void {
  startDesign(draft, prefabId);
  for (const { id } of descendantsOf(draft, prefabId)) addPartialField(draft, id);
}

/** Keeps the generated code, and discards the design. */
export function editAsCode(draft: Draft, prefabId: Id): void {
  draft.put({ ...draft.prefab(prefabId), popupDesign: undefined });
}
