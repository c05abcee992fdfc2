// A component's npm `dependencies`, loaded as modules once the user has turned the network on.
import * as React from 'react';
import * as ReactDOM from 'react-dom';
import { useEffect, useState } from 'react';
import { z } from 'zod';

export const dependenciesSchema = z
  .array(z.object({ label: z.string(), package: z.string() }))
  .catch([]);
export type Dependencies = z.infer<typeof dependenciesSchema>;

export const packageName = (dependency: Dependencies[number]): string =>
  dependency.package.replace(/^npm:/, '');

/** Packages must draw with the frame's own React, so their imports of it lead back here. */
export function shareReactWithPackages(): void {
  const moduleOf = (global: string, members: object): string => {
    const names = Object.keys(members).filter((name) => name !== 'default');
    return `data:text/javascript,${encodeURIComponent(`export default ${global}; export const {${names.join()}} = ${global};`)}`;
  };
  const imports = {
    react: moduleOf('window.React', React),
    'react-dom': moduleOf('window.ReactDOM', ReactDOM),
  };
  document.head.append(
    Object.assign(document.createElement('script'), {
      type: 'importmap',
      textContent: JSON.stringify({ imports }),
    }),
  );
}

type Loading =
  { readonly modules: Record<string, unknown> } | { readonly failure: string } | undefined;

const NO_MODULES: Loading = { modules: {} };
const loaded = new WeakMap<Dependencies, Loading>();

async function load(dependencies: Dependencies, packageUrl: string): Promise<Loading> {
  const modules: Record<string, unknown> = {};
  for (const dependency of dependencies) {
    const url = `${packageUrl.replace(/\/?$/, '/')}${packageName(dependency)}?external=react,react-dom`;
    try {
      const module: unknown = await import(/* @vite-ignore */ url);
      modules[dependency.label] = module;
    } catch {
      return { failure: `${packageName(dependency)} could not be loaded from ${packageUrl}` };
    }
  }
  return { modules };
}

/** Nothing while they load, or while the network is off. */
export function usePackages(dependencies: Dependencies, packageUrl: string | null): Loading {
  const [, redraw] = useState<Loading>();
  useEffect(() => {
    if (dependencies.length === 0 || packageUrl === null || loaded.has(dependencies)) return;
    void load(dependencies, packageUrl).then((result) => {
      loaded.set(dependencies, result);
      redraw(result);
    });
  }, [dependencies, packageUrl]);
  return dependencies.length === 0 ? NO_MODULES : loaded.get(dependencies);
}
