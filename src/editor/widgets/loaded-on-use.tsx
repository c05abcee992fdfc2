import { type FunctionComponent, lazy, type ReactNode, Suspense } from 'react';

/** For a component that brings a large library along. Its code is fetched when it is first shown. */
export function loadedOnUse<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
  placeholder?: ReactNode,
): FunctionComponent<Props> {
  const Lazy = lazy(async () => {
    const Loaded = await load().catch((cause: unknown) => {
      throw new Error('Its code could not be loaded. Reload the page: your work is saved.', {
        cause,
      });
    });
    // React's types cannot pass generic props through `lazy`, so they travel as one.
    return { default: ({ props }: { readonly props: Props }) => <Loaded {...props} /> };
  });
  return function LoadedOnUse(props) {
    return (
      <Suspense fallback={placeholder}>
        <Lazy props={props} />
      </Suspense>
    );
  };
}
