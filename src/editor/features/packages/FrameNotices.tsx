import { FaultNotice } from './FaultNotice';
import { useFrameTroubles } from './frame-troubles';
import type { ReactElement } from 'react';
import { useBuilds } from './builds';
import { PackageNotice } from './PackageNotice';

/** Shows the faults in a frame's code, and the packages that the frame waits for. Usually empty. */
export function FrameNotices({ frame }: { readonly frame: 'canvas' | 'play' }): ReactElement {
  const { faults, waiting } = useFrameTroubles((troubles) => troubles[frame]);
  const isBuildingOrFailed = useBuilds((builds) =>
    Object.values(builds).some((build) => build?.state === 'working' || build?.state === 'failed'),
  );
  return (
    <div className="frame-notices">
      {(waiting.length > 0 || isBuildingOrFailed) && <PackageNotice waiting={waiting} />}
      {faults.length > 0 && <FaultNotice faults={faults} />}
    </div>
  );
}
