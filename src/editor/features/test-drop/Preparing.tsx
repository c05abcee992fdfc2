import { LoaderCircle } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { useSession } from '../../state/hooks';
import type { TestDropStage } from '../../state/mode';
import { changeMode } from '../../state/mode-store';
import type { Session } from '../../state/session';
import type { Drop, DropSetting } from '../../state/test-drop';
import { popupOf, toolboxOf } from '../../state/toolbox';
import { EmptyState } from '../../widgets/form';
import { outcomeOf } from './outcome';
import { prepareDrop, prepareInLikelySurroundings } from './prepare';

async function prepare(
  root: Session,
  chosen: DropSetting | undefined,
): Promise<{ setting: DropSetting; drop: Drop }> {
  try {
    const toolbox = await toolboxOf(root);
    await toolbox.whenReady();
    const droppable = toolbox.from('own').find(({ id }) => id === root.view.getState().prefabId);
    if (!droppable) return { setting: 'empty', drop: { phase: 'closed' } };
    const { setting, pending } = chosen
      ? { setting: chosen, pending: await prepareDrop(toolbox, droppable, chosen) }
      : await prepareInLikelySurroundings(toolbox, droppable);
    return { setting, drop: popupOf(droppable) ? { phase: 'popup', pending } : outcomeOf(pending) };
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    return { setting: chosen ?? 'empty', drop: { phase: 'stopped', reason, isBeforePopup: true } };
  }
}

/** Starts the test drop, once the page that it lands on is there. */
export function Preparing({
  testing: { drop, setting },
}: {
  readonly testing: TestDropStage;
}): ReactElement {
  const { root } = useSession();
  useEffect(() => {
    let isWanted = true;
    void prepare(root, setting).then(
      (prepared) => isWanted && changeMode({ type: 'dropPrepared', ...prepared }),
    );
    return () => void (isWanted = false);
  }, [root, drop, setting]);
  return (
    <div className="after-a-moment">
      <EmptyState icon={LoaderCircle} title="Setting up the page…" />
    </div>
  );
}
