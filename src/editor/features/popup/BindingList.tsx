import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { DocReader } from '../../../document/doc';
import type { Binding, BindingOf, DesignField, Fill } from '../../../document/popup-design';
import {
  isBindingValid,
  describeBinding,
  describeTarget,
  isFillValid,
  possibleBindings,
  possibleFills,
} from '../../../document/popup/bindings';
import { bind, nameBoundNodes, updateField } from '../../../document/popup/edits';
import type { Id } from '../../../document/records';
import { selfAndAncestors } from '../../../document/tree';
import { quote } from '../../../prefab/common/quoting';
import { nodeLabel } from '../../../prefab/fields';
import { contentOf } from '../../../prefab/node-content';
import { Notice } from '../../../ui/Notice';
import { Picker } from '../../../ui/Picker';
import { useLiveDoc, useSession } from '../../state/hooks';
import { Field } from '../../widgets/form';
import { IconButton } from '../../widgets/IconButton';

const GROUPS: Record<Binding['kind'], string> = {
  repeat: 'Repeat a node',
  partial: 'Fill a Partial',
  keep: 'Keep or remove a node',
  option: 'Set an option',
  action: 'Actions and variables',
  variable: 'Actions and variables',
  assigns: 'Actions and variables',
};

/** A hint that distinguishes nodes with the same label. */
function whereIs(doc: DocReader, target: Binding | Fill): string | undefined {
  const [node, parent] =
    'nodeId' in target && doc.find(target.nodeId) ? selfAndAncestors(doc, target.nodeId) : [];
  const content = node && contentOf(node.fields);
  return content ? quote(content) : parent && `in ${nodeLabel(parent.fields)}`;
}

/** Whether the binding can remove the prefab's only root node, so that a drop would place nothing. */
function removesAll(doc: DocReader, prefabId: Id, binding: Binding): boolean {
  const { children } = doc.prefab(prefabId);
  return binding.kind === 'keep' && children.length === 1 && children[0] === binding.nodeId;
}

const describeFill = (doc: DocReader, fill: Fill): string =>
  `${describeTarget(doc, fill)} gets the ${fill.with === 'label' ? 'property’s label' : 'property'}`;

interface DetailProps<Kind extends Binding['kind']> {
  readonly binding: BindingOf<Kind>;
  readonly onChange: (binding: Binding) => void;
}

function Fills({ binding, onChange }: DetailProps<'repeat'>): ReactElement {
  const doc = useLiveDoc();
  const { fills, nodeId } = binding;
  const isFree = (fill: Fill): boolean =>
    !fills.some((other) => other.nodeId === fill.nodeId && other.key === fill.key);
  return (
    <>
      {fills.map((fill, index) => (
        <div key={index} className="row" data-broken={!isFillValid(doc, nodeId, fill)}>
          <span className="grow">{describeFill(doc, fill)}</span>
          <IconButton
            icon={X}
            label={`Remove: ${describeFill(doc, fill)}`}
            tip="Remove"
            onClick={() => onChange({ ...binding, fills: fills.toSpliced(index, 1) })}
          />
        </div>
      ))}
      <Picker
        label="Fill an option of each copy"
        trigger={
          <button type="button" className="button quiet add">
            <Plus /> Fill an option of each copy
          </button>
        }
        choices={() =>
          possibleFills(doc, nodeId)
            .filter(isFree)
            .map((fill) => ({
              value: fill,
              label: describeFill(doc, fill),
              hint: whereIs(doc, fill),
            }))
        }
        onPick={(fill) => onChange({ ...binding, fills: [...fills, fill] })}
        isWide
      />
    </>
  );
}

function KeepWhen({
  field,
  binding,
  onChange,
}: DetailProps<'keep'> & { readonly field: DesignField }): ReactElement {
  const choices = field.choices?.map(({ label, value }) => ({
    value,
    label: `Keep it only for “${label}”`,
  })) ?? [
    { value: true, label: 'Keep it only when on' },
    { value: false, label: 'Keep it only when off' },
  ];
  return (
    <Picker<string | boolean>
      label="Keep when"
      choices={choices}
      isChosen={(when) => when === binding.when}
      onPick={(when) => onChange({ ...binding, when })}
    />
  );
}

export function BindingList({
  prefabId,
  field,
}: {
  readonly prefabId: Id;
  readonly field: DesignField;
}): ReactElement {
  const session = useSession();
  const doc = useLiveDoc();
  const replace = (index: number, ...others: Binding[]): void =>
    session.edit('Change a binding', (draft) => {
      nameBoundNodes(draft, others);
      updateField(draft, prefabId, field.id, (now) => ({
        ...now,
        bindings: now.bindings.toSpliced(index, 1, ...others),
      }));
    });
  const describe = (binding: Binding): string => describeBinding(doc, prefabId, field, binding);
  return (
    <Field label="On save" stacked>
      <div className="stack">
        {field.bindings.map((binding, index) => {
          const holds = isBindingValid(doc, prefabId, field, binding);
          return (
            <div key={index} className="binding stack">
              <div className="row" data-broken={!holds}>
                <span className="grow">
                  {describe(binding)} <span className="faint">{whereIs(doc, binding)}</span>
                </span>
                <IconButton
                  icon={X}
                  label={`Remove: ${describe(binding)}`}
                  tip="Remove"
                  onClick={() => replace(index)}
                />
              </div>
              {!holds && (
                <p className="field-error">
                  What it names has gone or changed, so it does nothing.
                </p>
              )}
              {removesAll(doc, prefabId, binding) && (
                <Notice tone="warning">
                  This is the only node at the top, so without it a drop places nothing.
                </Notice>
              )}
              {binding.kind === 'keep' && (
                <KeepWhen
                  field={field}
                  binding={binding}
                  onChange={(next) => replace(index, next)}
                />
              )}
              {binding.kind === 'repeat' && holds && (
                <Fills binding={binding} onChange={(next) => replace(index, next)} />
              )}
            </div>
          );
        })}
        <Picker
          label="Bind to"
          trigger={
            <button type="button" className="button quiet add">
              <Plus /> Bind to…
            </button>
          }
          choices={() =>
            possibleBindings(doc, prefabId, field).map((binding) => ({
              value: binding,
              label: describe(binding),
              hint: whereIs(doc, binding),
              group: GROUPS[binding.kind],
            }))
          }
          emptyText="The prefab has nothing else that this kind of field can change."
          onPick={(binding) =>
            session.edit('Bind a field', (draft) => bind(draft, prefabId, field.id, binding))
          }
          isWide
        />
      </div>
    </Field>
  );
}
