import { Link2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { expose, whyNotExposable } from '../../../document/edits/expose';
import { linksTo, type LinkTarget } from '../../../document/links';
import { wrappersAround } from '../../../document/tree';
import { quote } from '../../../prefab/common/quoting';
import { nodeLabel, optionLabel } from '../../../prefab/fields';
import { showToast } from '../../state/feedback';
import { useSession } from '../../state/hooks';
import { IconButton } from '../../widgets/IconButton';

interface ExposeButtonProps {
  readonly target: LinkTarget;
  readonly label: string;
}

/** Exposes an option on the nearest wrapper or, if it is exposed already, selects the link. */
export function ExposeButton({ target, label }: ExposeButtonProps): ReactElement | null {
  const session = useSession();
  const { read } = session.doc;
  const [wrapper] = wrappersAround(read, target.nodeId);
  if (!wrapper || session.isResult) return null;

  const [exposed] = linksTo(read, target);
  if (exposed) {
    const where = `${quote(optionLabel(exposed.link))} on ${nodeLabel(exposed.wrapper.fields)}`;
    return (
      <IconButton
        icon={Link2}
        aria-pressed
        label={`Go to the link to ${label}`}
        tip={`Exposed as ${where}. Click to go there`}
        onClick={() => session.select(exposed.wrapper.id, ['options', exposed.index])}
      />
    );
  }
  const wrapperLabel = nodeLabel(wrapper.fields);
  const refusal = whyNotExposable(read, target);
  const run = (): void => {
    if (!refusal)
      session.edit(`Expose ${quote(label)}`, (draft) => expose(draft, wrapper.id, target));
    showToast(refusal ? `${refusal}.` : `${quote(label)} is now an option of ${wrapperLabel}.`);
  };
  return (
    <IconButton
      icon={Link2}
      className="expose"
      label={`Expose ${label} on ${wrapperLabel}`}
      tip={refusal ?? `Expose on ${wrapperLabel}`}
      aria-disabled={refusal !== undefined}
      onClick={run}
    />
  );
}
