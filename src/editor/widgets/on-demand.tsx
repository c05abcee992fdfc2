import { type ComponentType, type FunctionComponent, useEffect, useState } from 'react';

const loaders: (() => Promise<unknown>)[] = [];

/** Fetches the light parts ahead of their use, so that none is waited for. */
export function preloadParts(): void {
  for (const load of loaders) load().catch(() => undefined);
}

/**
 * A component whose code the first screen does not need. Unlike with `React.lazy`, one that has
 * been preloaded shows without a blank frame.
 */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  { isHeavy = false } = {},
): FunctionComponent<Props> {
  let Loaded: ComponentType<Props> | undefined;
  const loadOnce = async (): Promise<void> => void (Loaded ??= await load());
  if (!isHeavy) loaders.push(loadOnce);
  return function OnDemand(props) {
    const [outcome, setOutcome] = useState<'loaded' | 'failed'>();
    const isMissing = !Loaded;
    useEffect(() => {
      if (isMissing)
        loadOnce().then(
          () => setOutcome('loaded'),
          () => setOutcome('failed'),
        );
    }, [isMissing]);
    if (outcome === 'failed')
      throw new Error('Its code could not be loaded. Reload the page: your work is saved.');
    return Loaded ? <Loaded {...props} /> : null;
  };
}
