import { Lightbulb, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { COMMANDS } from '../features/commands/commands';
import { useServer } from '../features/linked-folder/server-store';
import { useDocValue, useSession, useView } from '../state/hooks';
import { testPageIn } from '../state/mode';
import { useMode, useStageName } from '../state/mode-store';
import { usePreferences } from '../state/preferences';
import { IconButton } from '../widgets/IconButton';

/** Shows one hint at a time, from the first click to the first export, which ends the guide. */
export function FirstSteps(): ReactElement | null {
  const session = useSession();
  const hasSelected = useView(({ nodeId }) => nodeId !== undefined);
  const hasEdited = useDocValue(({ status }) => status.editCount > 0);
  const [hasTested, setTested] = useState(false);
  const mode = useStageName();
  if (mode === 'test' && !hasTested) setTested(true);
  const isOnTestPage = useMode(testPageIn) !== undefined;
  const hasPrefab = useView(({ prefabId }) => prefabId !== undefined);
  const isOwnSet = useServer(({ linkedSetId }) => linkedSetId !== undefined);
  if (usePreferences(({ hasSeenGuide }) => hasSeenGuide) || isOnTestPage || !hasPrefab) return null;
  const { number, text, command } = hasTested
    ? { number: 3, text: 'Export it as JSON, a bundle or source.', command: COMMANDS.export }
    : hasEdited
      ? {
          number: 2,
          text: 'See what a builder gets who drops it on a page.',
          command: COMMANDS.testDrop,
        }
      : {
          number: 1,
          text: hasSelected
            ? 'Now change one of its options, on the right.'
            : `Click something on the canvas${isOwnSet ? '' : ', or start on your own set'}.`,
          command: hasSelected || isOwnSet ? undefined : COMMANDS.openFolder,
        };
  return (
    <div className="stage-bar first-steps" role="note" aria-label="First steps">
      <Lightbulb />
      <strong className="fixed">Step {number} of 3</strong>
      <span className="grow truncate">{text}</span>
      {command && (
        <button
          type="button"
          className="link fixed"
          aria-label={`Next step: ${command.label}`}
          onClick={command.prepare(session)}
        >
          {command.label}
        </button>
      )}
      <IconButton
        icon={X}
        label="Hide these steps"
        onClick={() => usePreferences.setState({ hasSeenGuide: true })}
      />
    </div>
  );
}
