import { Link2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { DocReader } from '../../../../document/doc';
import { expose, whyNotExposable } from '../../../../document/edits/expose';
import { linksTo, type LinkTarget } from '../../../../document/links';
import type { Id } from '../../../../document/records';
import { descendantsOf } from '../../../../document/tree';
import { uniqueName } from '../../../../prefab/common/names';
import { nodeKind, nodeLabel, optionLabel, optionsOf } from '../../../../prefab/fields';
import { viewOption } from '../../../../prefab/views';
import { Picker } from '../../../../ui/Picker';
import type { Choice } from '../../../../ui/picker-props';
import { useSession } from '../../../state/hooks';

/** The options and Partials inside a wrapper, grouped by node. */
export function linkChoices(doc: DocReader, wrapperId: Id): Choice<LinkTarget>[] {
  const groups: string[] = [];
  return descendantsOf(doc, wrapperId).flatMap(({ id: nodeId, fields }): Choice<LinkTarget>[] => {
    if (nodeKind(fields) === 'WRAPPER') return [];
    const group = uniqueName(nodeLabel(fields), groups, ' ');
    groups.push(group);
    if (nodeKind(fields) === 'PARTIAL')
      return [{ value: { nodeId }, label: 'Which partial', group }];
    return optionsOf(fields).map((option, optionIndex) => ({
      value: { nodeId, optionIndex },
      label: optionLabel(option),
      hint: viewOption(option).key,
      group,
      disabled: whyNotExposable(doc, { nodeId, optionIndex }) !== undefined,
    }));
  });
}

export function LinkPicker({ wrapperId }: { readonly wrapperId: Id }): ReactElement {
  const session = useSession();
  const { read } = session.doc;
  const linkTo = (target: LinkTarget): number | undefined =>
    linksTo(read, target).find(({ wrapper }) => wrapper.id === wrapperId)?.index;
  const pick = (target: LinkTarget): void => {
    const index =
      linkTo(target) ?? session.edit('Link an option', (draft) => expose(draft, wrapperId, target));
    session.select(wrapperId, ['options', index]);
  };
  return (
    <Picker
      label="Options inside this wrapper"
      choices={() => linkChoices(read, wrapperId)}
      isChosen={(target) => linkTo(target) !== undefined}
      onPick={pick}
      emptyText="Put components in this wrapper first."
      trigger={
        <button type="button" className="button">
          <Link2 /> Link an option
        </button>
      }
    />
  );
}
