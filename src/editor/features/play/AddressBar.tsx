import { ArrowLeft, ArrowRight, RotateCw } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { IconButton } from '../../widgets/IconButton';
import { DraftInput } from '../../widgets/inputs';
import { shortAddress, type PlayNavigator } from './play-navigator';

export function AddressBar({
  playNavigator,
}: {
  readonly playNavigator: PlayNavigator;
}): ReactElement {
  const { entries, index } = useStore(playNavigator.state);
  return (
    <div className="stage-bar address-bar" role="group" aria-label="Address bar">
      <IconButton
        icon={ArrowLeft}
        label="Go back"
        disabled={index < 1}
        onClick={() => playNavigator.move({ steps: -1 })}
      />
      <IconButton
        icon={ArrowRight}
        label="Go forward"
        disabled={index >= entries.length - 1}
        onClick={() => playNavigator.move({ steps: 1 })}
      />
      <IconButton
        icon={RotateCw}
        label="Reload the page"
        onClick={() => playNavigator.move({ steps: 0 })}
      />
      <DraftInput
        label="Address"
        value={shortAddress(entries[index]?.url ?? '')}
        onCommit={(url) => playNavigator.move({ url: /^(\w+:|[/?#])/.test(url) ? url : `/${url}` })}
      />
    </div>
  );
}
