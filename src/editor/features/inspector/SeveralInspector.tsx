import { Ellipsis, Layers } from 'lucide-react';
import type { ReactElement } from 'react';
import type { DocReader } from '../../../document/doc';
import { updateOption } from '../../../document/edits/options';
import type { NodeRecord } from '../../../document/records';
import { isTrue, sameJson } from '../../../prefab/common/json';
import { quote } from '../../../prefab/common/quoting';
import { isShown } from '../../../prefab/conditions';
import { optionsOf } from '../../../prefab/fields';
import {
  choicesOf,
  configurationOf,
  holdsTemplates,
  valueOf,
  withValue,
} from '../../../prefab/option-types';
import { viewOption } from '../../../prefab/views';
import { gestureFor, type OnChange } from '../../state/field-edits';
import { useLiveDoc, useSession, useView } from '../../state/hooks';
import { EmptyState, Field } from '../../widgets/form';
import { IconButton } from '../../widgets/IconButton';
import { Menu } from '../../widgets/Menu';
import { NodeMenuItems } from '../commands/CommandControls';
import { isWideControl, ValueControl } from '../option-fields/controls/ValueControl';
import { optionStates, shownOption, type ShownOption } from '../option-fields/shown-option';

/** A node's editable options, keyed by what must match across nodes: key, type and choices. */
function editableOptions(doc: DocReader, node: NodeRecord): Map<string, ShownOption> {
  const stateOf = optionStates(doc, node);
  return new Map(
    optionsOf(node.fields).flatMap((own, index) => {
      const shown = shownOption(doc, node, index);
      const { condition, disabled } = configurationOf(own);
      if (
        !shown ||
        holdsTemplates(shown.option) ||
        isTrue(disabled) ||
        !isShown(condition, stateOf)
      )
        return [];
      return [
        [JSON.stringify([viewOption(own).key, shown.option.type, choicesOf(shown.option)]), shown],
      ];
    }),
  );
}

function SharedField({
  first,
  all,
}: {
  readonly first: ShownOption;
  readonly all: readonly ShownOption[];
}): ReactElement {
  const session = useSession();
  const { label, option, node } = first;
  const value = valueOf(option);
  const isMixed = all.some((each) => !sameJson(valueOf(each.option), value));
  const setAll: OnChange = (next, isTyping) =>
    session.edit(
      `Change ${quote(label)} of ${all.length} nodes`,
      (draft) =>
        all.forEach((each) =>
          updateOption(draft, each.node.id, each.index, (own) => withValue(own, next)),
        ),
      gestureFor(isTyping, 'several', node.id, first.index),
    );
  const note = isMixed && value !== undefined && (
    <>
      They differ.{' '}
      <button
        type="button"
        className="link"
        aria-label={`Use this ${label} for all`}
        onClick={() => setAll(value)}
      >
        Use this for all
      </button>
    </>
  );
  return (
    <Field label={label} stacked={isWideControl(option, value)} note={note}>
      <ValueControl label={label} option={option} node={node} value={value} onChange={setAll} />
    </Field>
  );
}

export function SeveralInspector(): ReactElement {
  const session = useSession();
  const doc = useLiveDoc();
  useView(({ otherIds }) => otherIds);
  const byNode = session.selectedIds.map((id) => editableOptions(doc, doc.node(id)));
  const shared = [...(byNode[0] ?? [])].filter(([signature]) =>
    byNode.every((options) => options.has(signature)),
  );
  return (
    <>
      <header className="inspector-header">
        <Layers />
        <h2 className="grow">{byNode.length} nodes</h2>
        <Menu trigger={<IconButton icon={Ellipsis} label="Node actions" />}>
          <NodeMenuItems />
        </Menu>
      </header>
      <div className="inspector-body">
        {shared.length === 0 ? (
          <EmptyState icon={Layers} title="No options in common">
            You can still move, wrap, copy or delete them together.
          </EmptyState>
        ) : (
          <div className="fields padded">
            {shared.map(([signature, first]) => (
              <SharedField
                key={signature}
                first={first}
                all={byNode.flatMap((options) => options.get(signature) ?? [])}
              />
            ))}
          </div>
        )}
      </div>
    </>
  );
}
