import type { Plugin } from 'vite';

/** The first screen needs the canvas's script, but could only ask for it once its own had run. */
export function preloadCanvas(): Plugin {
  return {
    name: 'preload-canvas',
    apply: 'build',
    transformIndexHtml(_html, { bundle = {} }) {
      const chunk = Object.values(bundle).find(
        (file) => file.type === 'chunk' && file.facadeModuleId?.endsWith('frame-script/canvas'),
      );
      if (!chunk) throw new Error('The build has no script for the canvas');
      const href = `./${chunk.fileName}`;
      const attrs = { rel: 'modulepreload', crossorigin: true, fetchpriority: 'low', href };
      return [{ tag: 'link', attrs, injectTo: 'head' }];
    },
  };
}
