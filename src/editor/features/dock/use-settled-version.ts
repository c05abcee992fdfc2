import { useEffect, useState } from 'react';
import { useSession } from '../../state/hooks';

const SETTLE_MS = 120;

/** A page prefab is megabytes of text, so it is written out after typing and not during it. */
export function useSettledVersion(): number {
  const session = useSession();
  const [version, setVersion] = useState(session.version);
  useEffect(() => {
    let timer: number | undefined;
    const stop = session.doc.subscribe(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => setVersion(session.version), SETTLE_MS);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [session]);
  return version;
}
