import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  addCategory,
  moveCategory,
  removeCategory,
  setCategoryOf,
} from '../../../../document/edits/categories';
import type { LiveProblem } from '../../../../document/live-checks';
import type { NodeRecord } from '../../../../document/records';
import { textsIn } from '../../../../prefab/common/json';
import { countOf } from '../../../../prefab/common/names';
import { categoriesOf } from '../../../../prefab/fields';
import { type CategoryFields, viewCategory } from '../../../../prefab/views';
import { Picker } from '../../../../ui/Picker';
import { fieldSetter } from '../../../state/field-edits';
import { useSession } from '../../../state/hooks';
import { Switch } from '../../../widgets/choices';
import { Field, Section } from '../../../widgets/form';
import { TextInput } from '../../../widgets/inputs';
import { SortableList } from '../../../widgets/SortableList';
import { useRevealOn } from '../../../widgets/use-reveal';
import { useStableIds } from '../../../widgets/use-stable-ids';
import { DefinitionCard } from '../../option-fields/DefinitionCard';
import { ConditionFields, keyChoices } from './ConditionFields';

function CategoryEditor({
  node,
  index,
  category,
}: {
  readonly node: NodeRecord;
  readonly index: number;
  readonly category: CategoryFields;
}): ReactElement {
  const session = useSession();
  const path = ['optionCategories', index];
  const members = textsIn(category.members);
  const options = keyChoices(node.fields, undefined);
  const strays = members.filter((key) => !options.some(({ value }) => value === key));
  const choices = [
    ...options,
    ...strays.map((key) => ({ value: key, label: key, hint: 'no such option' })),
  ];
  const toggle = (key: string): void =>
    session.edit('Change category', (draft) =>
      setCategoryOf(draft, node.id, key, members.includes(key) ? -1 : index),
    );
  return (
    <>
      <Field label="Label">
        <TextInput
          label="Category label"
          value={viewCategory(category).label}
          onChange={fieldSetter(session, node.id, [...path, 'label'], 'category')}
        />
      </Field>
      <Field label="Options">
        <Picker
          label="Options in the category"
          choices={choices}
          isChosen={(key) => members.includes(key)}
          onPick={toggle}
          current={choices
            .filter(({ value }) => members.includes(value))
            .map(({ label }) => label)
            .join(', ')}
          staysOpen
        />
      </Field>
      <Field label="Starts open">
        <Switch
          label="Starts open"
          isOn={viewCategory(category).expanded}
          onChange={fieldSetter(session, node.id, [...path, 'expanded'], 'category')}
        />
      </Field>
      <ConditionFields node={node} path={[...path, 'condition']} />
    </>
  );
}

export function CategoryList({
  node,
  problems,
}: {
  readonly node: NodeRecord;
  readonly problems: readonly LiveProblem[];
}): ReactElement {
  const session = useSession();
  const categories = categoriesOf(node.fields);
  const ids = useStableIds(categories.map((category) => viewCategory(category).label));
  const add = (key: string): void => {
    const position = session.edit('Add category', (draft) => addCategory(draft, node.id, key));
    session.select(node.id, ['optionCategories', position]);
  };
  return (
    <Section title="Categories" openFor={useRevealOn(['optionCategories'])}>
      <div>
        <SortableList
          ids={ids}
          onMove={(from, to) =>
            session.edit('Move category', (draft) => moveCategory(draft, node.id, from, to))
          }
        >
          {categories.map((category, index) => (
            <DefinitionCard
              key={ids[index]}
              id={ids[index] ?? ''}
              path={['optionCategories', index]}
              title={viewCategory(category).label || 'Unnamed category'}
              detail={countOf(textsIn(category.members).length, 'option')}
              problems={problems}
              onRemove={() =>
                session.edit('Remove category', (draft) => removeCategory(draft, node.id, index))
              }
            >
              <CategoryEditor node={node} index={index} category={category} />
            </DefinitionCard>
          ))}
        </SortableList>
      </div>
      <div className="row">
        <Picker
          label="First option of the category"
          choices={keyChoices(node.fields, undefined).map((choice) => ({
            ...choice,
            group: 'Start it with',
          }))}
          onPick={add}
          emptyText="A category needs an option. Add one first."
          trigger={
            <button type="button" className="button">
              <Plus /> Add category
            </button>
          }
        />
      </div>
    </Section>
  );
}
