import { asList, getIn, moveItem, setIn } from '../../prefab/common/json';
import { uniqueName } from '../../prefab/common/names';
import { categoryIndexOf } from '../../prefab/fields';
import { withoutMember } from '../../prefab/option-keys';
import { type CategoryFields, viewNode } from '../../prefab/views';
import type { Draft } from '../doc';
import type { Id } from '../records';
import { updateFields } from '../update-fields';

const CATEGORIES = 'optionCategories';

/** Moves an option into the category at `index`, or out of all with -1. */
export function setCategoryOf(draft: Draft, id: Id, key: string, index: number): void {
  updateFields(draft, id, (fields) => {
    if (categoryIndexOf(fields, key) === index) return fields;
    const target = getIn(fields, [CATEGORIES, index]);
    const rest = withoutMember(fields, key);
    // Removing the option may have removed its old category, which shifts the indexes of the others.
    const path = [
      CATEGORIES,
      asList(rest[CATEGORIES]).findIndex((each) => each === target),
      'members',
    ];
    return target === undefined ? rest : setIn(rest, path, [...asList(getIn(rest, path)), key]);
  });
}

/** A category cannot be empty, so it starts with one option. Returns the category's index. */
export function addCategory(draft: Draft, id: Id, firstMember: string): number {
  const rest = withoutMember(draft.node(id).fields, firstMember);
  const labels = viewNode(rest).optionCategories.map(({ label }) => label);
  const category: CategoryFields = {
    label: uniqueName('Category', labels, ' '),
    expanded: true,
    members: [firstMember],
  };
  updateFields(draft, id, () => ({
    ...rest,
    [CATEGORIES]: [...asList(rest[CATEGORIES]), category],
  }));
  return labels.length;
}

/** Its options stay, outside any category. */
export function removeCategory(draft: Draft, id: Id, index: number): void {
  updateFields(draft, id, (fields) => {
    const rest = asList(fields[CATEGORIES]).toSpliced(index, 1);
    return setIn(fields, [CATEGORIES], rest.length > 0 ? rest : undefined);
  });
}

export function moveCategory(draft: Draft, id: Id, from: number, to: number): void {
  updateFields(draft, id, (fields) =>
    setIn(fields, [CATEGORIES], moveItem(asList(fields[CATEGORIES]), from, to)),
  );
}
