import { Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { addOption, moveOption, optionAt, removeOption } from '../../../../document/edits/options';
import type { LiveProblem } from '../../../../document/live-checks';
import type { NodeRecord } from '../../../../document/records';
import { quote } from '../../../../prefab/common/quoting';
import { isLink, nodeKind, optionKeysOf, optionLabel, optionsOf } from '../../../../prefab/fields';
import { viewOption } from '../../../../prefab/views';
import { Picker } from '../../../../ui/Picker';
import { removeWithConfirmation } from '../../../state/confirm-removal';
import { useSession } from '../../../state/hooks';
import { Section } from '../../../widgets/form';
import { SortableList } from '../../../widgets/SortableList';
import { useRevealOn } from '../../../widgets/use-reveal';
import { useStableIds } from '../../../widgets/use-stable-ids';
import { DefinitionCard } from '../../option-fields/DefinitionCard';
import { ExposeButton } from '../../option-fields/ExposeButton';
import { LinkPicker } from './LinkPicker';
import { OptionEditor } from './OptionEditor';
import { TYPE_CHOICES, typeLabel } from './type-choices';

export function OptionList({
  node,
  problems,
}: {
  readonly node: NodeRecord;
  readonly problems: readonly LiveProblem[];
}): ReactElement {
  const session = useSession();
  const options = optionsOf(node.fields);
  const ids = useStableIds(optionKeysOf(node.fields));
  const isWrapper = nodeKind(node.fields) === 'WRAPPER';
  /** The key of the option that was just added, for as long as that key follows its label. */
  const [newKey, setNewKey] = useState<string>();
  const add = (type: string): void => {
    const index = session.edit('Add option', (draft) =>
      addOption(draft, node.id, typeLabel(type), type),
    );
    setNewKey(viewOption(optionAt(session.doc.read, node.id, index)).key);
    session.select(node.id, ['options', index]);
  };
  const move = (from: number, to: number): void =>
    session.edit('Move option', (draft) => moveOption(draft, node.id, from, to), {
      then: () => session.select(node.id),
    });
  return (
    <Section title="Options" openFor={useRevealOn(['options'])}>
      <div>
        <SortableList ids={ids} onMove={move}>
          {options.map((option, index) => {
            const label = optionLabel(option);
            return (
              <DefinitionCard
                key={ids[index]}
                id={ids[index] ?? ''}
                path={['options', index]}
                optionKey={viewOption(option).key}
                title={label}
                detail={isLink(option) ? 'Link' : typeLabel(viewOption(option).type)}
                problems={problems}
                action={
                  !isWrapper && (
                    <ExposeButton target={{ nodeId: node.id, optionIndex: index }} label={label} />
                  )
                }
                onRemove={() =>
                  void removeWithConfirmation(session, {
                    action: 'Remove',
                    subject: quote(label),
                    edit: (draft) => removeOption(draft, node.id, index),
                    then: () => session.select(node.id),
                  })
                }
              >
                <OptionEditor
                  node={node}
                  index={index}
                  onKeyFollowed={option.key === newKey ? setNewKey : undefined}
                />
              </DefinitionCard>
            );
          })}
        </SortableList>
      </div>
      <div className="row">
        {isWrapper && <LinkPicker wrapperId={node.id} />}
        <Picker
          label="Option types"
          choices={TYPE_CHOICES}
          onPick={add}
          movesFocus
          trigger={
            <button type="button" className="button">
              <Plus /> Add option
            </button>
          }
        />
      </div>
    </Section>
  );
}
