import { SlidersHorizontal } from 'lucide-react';
import type { ReactElement } from 'react';
import { isAskedOnAdding } from '../../../document/edits/adding-options';
import type { NodeRecord } from '../../../document/records';
import { textsIn } from '../../../prefab/common/json';
import { countOf } from '../../../prefab/common/names';
import { isShown } from '../../../prefab/conditions';
import { categoriesOf, nodeKind, optionsOf } from '../../../prefab/fields';
import { configurationOf } from '../../../prefab/option-types';
import { viewCategory, viewOption } from '../../../prefab/views';
import { useSession, useView } from '../../state/hooks';
import { EmptyState, Section } from '../../widgets/form';
import { OptionField } from '../option-fields/OptionField';
import { optionStates } from '../option-fields/shown-option';
import { LinkPicker } from './definition/LinkPicker';
import { StyleSection } from './StyleSection';

export function ValuesView({ node }: { readonly node: NodeRecord }): ReactElement {
  const session = useSession();
  const reveal = useView((view) => view.reveal);
  const revealedIndex = reveal?.path[0] === 'options' ? reveal.path[1] : undefined;
  const options = optionsOf(node.fields);
  const categories = categoriesOf(node.fields);
  const stateOf = optionStates(session.doc.read, node);

  const categorised = new Set(categories.flatMap(({ members }) => textsIn(members)));
  const shownWhere = (belongs: (key: string) => boolean): number[] =>
    options.flatMap((option, index) =>
      belongs(viewOption(option).key) &&
      (isShown(configurationOf(option).condition, stateOf) ||
        (session.isResult && isAskedOnAdding(node.fields, option)))
        ? [index]
        : [],
    );
  const loose = shownWhere((key) => !categorised.has(key));
  const groups = categories.map((category) => ({
    category,
    indexes: isShown(category.condition, stateOf)
      ? shownWhere((key) => textsIn(category.members).includes(key))
      : [],
  }));
  const hiddenCount =
    options.length - new Set([...loose, ...groups.flatMap(({ indexes }) => indexes)]).size;
  const fields = (indexes: readonly number[]): ReactElement[] =>
    indexes.map((index) => <OptionField key={index} node={node} index={index} />);

  const isWrapper = nodeKind(node.fields) === 'WRAPPER';
  return (
    <>
      {options.length === 0 && (
        <EmptyState icon={SlidersHorizontal} title="No options yet">
          {isWrapper
            ? 'Builders see only the options that you link here.'
            : 'Add them under Definition.'}
        </EmptyState>
      )}
      {loose.length > 0 && <div className="fields padded">{fields(loose)}</div>}
      {groups.map(
        ({ category, indexes }, position) =>
          indexes.length > 0 && (
            <Section
              key={position}
              title={viewCategory(category).label}
              startsOpen={viewCategory(category).expanded}
              openFor={indexes.some((index) => index === revealedIndex) ? reveal : undefined}
            >
              {fields(indexes)}
            </Section>
          ),
      )}
      {nodeKind(node.fields) === 'COMPONENT' && <StyleSection node={node} />}
      {hiddenCount > 0 && (
        <p className="footnote">{countOf(hiddenCount, 'option')} hidden by conditions.</p>
      )}
      {isWrapper && !session.isResult && (
        <div className="button-row">
          <LinkPicker wrapperId={node.id} />
        </div>
      )}
    </>
  );
}
