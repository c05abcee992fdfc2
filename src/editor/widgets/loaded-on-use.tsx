import { createElement, type FunctionComponent, lazy, type ReactNode, Suspense } from 'react';

/** A component that brings a large library along, and is therefore fetched when it is first shown. */
export function loadedOnUse<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
  placeholder?: ReactNode,
): FunctionComponent<Props> {
  const Loaded = lazy<FunctionComponent<Props>>(async () => {
    try {
      return { default: await load() };
    } catch (cause) {
      throw new Error('Its code could not be loaded. Reload the page: your work is saved.', {
        cause,
      });
    }
  });
  return function LoadedOnUse(props) {
    return <Suspense fallback={placeholder}>{createElement<Props>(Loaded, props)}</Suspense>;
  };
}
