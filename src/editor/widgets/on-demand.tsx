import { type ComponentType, type FunctionComponent, useEffect, useState } from 'react';

/** `light` parts are fetched at the first input, those of other `modes` in a pause, and `heavy` ones when used. */
type Weight = 'light' | 'modes' | 'heavy';

const loaders: { weight: Weight; load: () => Promise<unknown> }[] = [];

/** Fetches parts ahead of their use, so that none is waited for. */
export function preloadParts(wanted: Weight): void {
  for (const { weight, load } of loaders) if (weight === wanted) load().catch(() => undefined);
}

/**
 * A component whose code the first screen does not need. Unlike with `React.lazy`, one that has
 * been preloaded shows without a blank frame.
 */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  weight: Weight = 'light',
): FunctionComponent<Props> {
  let Loaded: ComponentType<Props> | undefined;
  const loadOnce = async (): Promise<void> => void (Loaded ??= await load());
  loaders.push({ weight, load: loadOnce });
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
