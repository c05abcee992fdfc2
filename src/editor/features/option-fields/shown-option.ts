// An option as its control sees it: a link stands for its target.
import type { DocReader } from '../../../document/doc';
import { followPropertyChoice } from '../../../document/edits/adding-options';
import { optionAt, updateOption } from '../../../document/edits/options';
import { targetOf } from '../../../document/links';
import type { NodeRecord } from '../../../document/records';
import { without } from '../../../prefab/common/json';
import { quote } from '../../../prefab/common/quoting';
import type { OptionState } from '../../../prefab/conditions';
import { isLink, optionLabel, optionsOf, refIdOf } from '../../../prefab/fields';
import { configurationOf, valueOf, withValue } from '../../../prefab/option-types';
import { type OptionFields, viewOption } from '../../../prefab/views';
import { gestureFor, type OnChange } from '../../state/field-edits';
import { sampleAppOf } from '../../state/sample-app';
import type { Session } from '../../state/session';

export interface ShownOption {
  /** The node that holds the value, and the option's place in it. */
  readonly node: NodeRecord;
  readonly index: number;
  /** For a link: the target option, with the link's own configuration laid over it. */
  readonly option: OptionFields;
  readonly label: string;
}

/** Undefined for a link to a Partial, or a link without a target. */
export function shownOption(
  doc: DocReader,
  node: NodeRecord,
  index: number,
): ShownOption | undefined {
  const own = optionAt(doc, node.id, index);
  if (!isLink(own)) return { node, index, option: own, label: optionLabel(own) };
  const target = targetOf(doc, node, own);
  if (target?.optionIndex === undefined) return undefined;
  const option = optionAt(doc, target.nodeId, target.optionIndex);
  const overrides = without(configurationOf(own), 'condition');
  return {
    node: doc.node(target.nodeId),
    index: target.optionIndex,
    option:
      Object.keys(overrides).length > 0
        ? { ...option, configuration: { ...configurationOf(option), ...overrides } }
        : option,
    label: viewOption(own).label || optionLabel(option),
  };
}

export function optionStates(
  doc: DocReader,
  node: NodeRecord,
): (key: string) => OptionState | undefined {
  const options = optionsOf(node.fields);
  return (key) => {
    const index = options.findIndex((option) => option.key === key);
    const shown = index < 0 ? undefined : shownOption(doc, node, index);
    if (!shown) return undefined;
    const value = valueOf(shown.option);
    const child = shown.node.children[typeof value === 'object' ? -1 : Number(value) - 1];
    return { value, selectedChildRef: child && refIdOf(doc.node(child).fields) };
  };
}

export function valueSetter(session: Session, { node, index, label }: ShownOption): OnChange {
  return (value, isTyping) =>
    session.edit(
      `Change ${quote(label)}`,
      (draft) => {
        updateOption(draft, node.id, index, (option) => withValue(option, value));
        if (session.isResult) followPropertyChoice(draft, node.id, index, sampleAppOf(session));
      },
      gestureFor(isTyping, node.id, index, 'value'),
    );
}
