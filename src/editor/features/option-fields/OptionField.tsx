import { ArrowUpRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { isAskedOnAdding } from '../../../document/edits/adding-options';
import { optionAt } from '../../../document/edits/options';
import { targetOf } from '../../../document/links';
import { asText, type Json } from '../../../prefab/common/json';
import { isLink, linkOf, nodeLabel, optionLabel } from '../../../prefab/fields';
import { holdsTemplates, valueOf } from '../../../prefab/option-types';
import { codeMentions } from '../../../prefab/references';
import { viewOption, viewPrefab } from '../../../prefab/views';
import { holdsSampleId } from '../../../sample-app/sample-app';
import { fieldSetter } from '../../state/field-edits';
import { useOwnProblems, useSession } from '../../state/hooks';
import { useSampleApp } from '../../state/sample-app';
import { Field } from '../../widgets/form';
import { IconButton } from '../../widgets/IconButton';
import { useReveal } from '../../widgets/use-reveal';
import { problemsAt } from '../problems/ProblemNotices';
import { BuilderButton } from './builder/BuilderButton';
import type { OptionFieldProps } from './builder/marked-options';
import { PartialPicker } from './controls/app-controls';
import { isWideControl, ValueControl } from './controls/ValueControl';
import { ExposeButton } from './ExposeButton';
import { shownOption, valueSetter } from './shown-option';

/** Warns of an id from the sample app, which works in tests but not in a real application. */
export function useSampleIdNote(value: Json | undefined): string | undefined {
  const { isResult } = useSession();
  const app = useSampleApp();
  return !isResult && holdsSampleId(app, value)
    ? 'From the sample app. A real application has other ids, so let the pop-up fill this in.'
    : undefined;
}

/** One option as a builder sees it. */
export function OptionField({ node, index, isBare }: OptionFieldProps): ReactElement {
  const session = useSession();
  const { read } = session.doc;
  const ref = useReveal(['options', index]);
  const own = optionAt(read, node.id, index);
  const shown = shownOption(read, node, index);
  const label = shown?.label ?? optionLabel(own);
  const target = isLink(own) ? targetOf(read, node, own) : undefined;
  const targetFields = target && read.node(target.nodeId).fields;
  const value = shown ? valueOf(shown.option) : targetFields?.partialId;
  const sampleNote = useSampleIdNote(value);

  const problems = problemsAt(useOwnProblems(node), ['options', index]);

  const control = (): ReactElement => {
    if (shown && session.isResult && holdsTemplates(shown.option))
      return (
        <BuilderButton
          label={label}
          option={shown.option}
          node={shown.node}
          value={value}
          OptionField={OptionField}
        />
      );
    if (shown)
      return (
        <ValueControl
          label={label}
          option={shown.option}
          node={shown.node}
          value={value}
          onChange={valueSetter(session, shown)}
        />
      );
    if (!target) {
      const popup = viewPrefab(read.prefab(node.prefabId).fields).beforeCreate;
      return Object.values(linkOf(own)).some((name) => codeMentions(popup, name)) ? (
        <span className="faint">Linked by the pop-up</span>
      ) : (
        <span className="severity-warning">Its target is not in this wrapper</span>
      );
    }
    return (
      <PartialPicker
        label={label}
        value={asText(value)}
        onChange={fieldSetter(session, target.nodeId, ['partialId'], 'the partial')}
      />
    );
  };
  const action =
    target && targetFields ? (
      <IconButton
        icon={ArrowUpRight}
        label={`Go to the target of ${label}`}
        tip={`Go to ${nodeLabel(targetFields)}`}
        onClick={() => session.select(target.nodeId, shown && ['options', shown.index])}
      />
    ) : (
      !isLink(own) && (
        <ExposeButton target={{ nodeId: node.id, optionIndex: index }} label={label} />
      )
    );
  const isDisabled =
    viewOption(own).configuration.disabled &&
    !(session.isResult && isAskedOnAdding(node.fields, own));
  return (
    <div ref={ref} className="spot" data-option={viewOption(own).key}>
      <Field
        label={label}
        stacked={shown && isWideControl(shown.option, value)}
        action={!isBare && !session.isLocked(node.id) && action}
        note={sampleNote}
        problems={problems}
      >
        <fieldset
          disabled={isDisabled}
          title={
            isDisabled
              ? `Builders cannot change this.${session.isResult ? '' : ' Set its default under Definition.'}`
              : undefined
          }
        >
          {control()}
        </fieldset>
      </Field>
    </div>
  );
}
