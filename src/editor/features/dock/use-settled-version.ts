import { useEffect, useState } from 'react';
import { useSession } from '../../state/hooks';
import type { DocVersion } from '../../state/session';

const SETTLE_MS = 120;

/** A page prefab is megabytes of text, so it is written out after typing and not during it. */
export function useSettledVersion(): DocVersion {
  const session = useSession();
  const [version, setVersion] = useState(session.status.content);
  useEffect(() => {
    let timer: number | undefined;
    const stop = session.subscribe(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => setVersion(session.status.content), SETTLE_MS);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [session]);
  return version;
}
