import { build, type Plugin } from 'vite';
import { notePackages } from './notices.ts';

const PREFIX = 'virtual:frame-script/';

/** For older ones, `light-dark()` is rewritten in a way that ignores a nested `color-scheme`. */
export const CSS_TARGET = ['chrome123', 'firefox120', 'safari17.5'];

/** Like a set's own `bundle.js`, our Material UI must draw with the canvas's React. */
const SHARED_REACT = { react: 'React', 'react-dom': 'ReactDOM' };

/**
 * Bundles each of the sandbox's programs into one classic script, offered to the editor as a string.
 * The frame has no origin and no network, so it can load nothing by URL.
 */
export function frameScripts(entries: Record<string, string>): Plugin {
  return {
    name: 'frame-script',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
    async load(id) {
      const entry = id.startsWith(`\0${PREFIX}`) && entries[id.slice(PREFIX.length + 1)];
      if (!entry) return undefined;
      const globals = id.endsWith('material-ui') ? SHARED_REACT : {};
      const result = await build({
        configFile: false,
        publicDir: false,
        plugins: [notePackages()],
        // Quiet about the "use client" line in every library module.
        logLevel: 'error',
        define: { 'process.env.NODE_ENV': '"production"', global: 'globalThis' },
        // The dev server would otherwise pick a JSX runtime that production React lacks.
        oxc: { jsx: { development: false } },
        build: {
          write: false,
          minify: this.environment.config.build.minify,
          cssTarget: CSS_TARGET,
          // One character beyond Latin-1 would double the bytes of the string that is sent and parsed.
          rolldownOptions: {
            external: Object.keys(globals),
            output: { globals, charset: 'ascii' },
          },
          lib: { entry, formats: ['iife'], name: 'frame' },
        },
      });
      const chunk = [result].flat().find((bundle) => 'output' in bundle)?.output[0];
      if (!chunk) throw new Error(`Bundling ${entry} gave no script`);
      for (const moduleId of chunk.moduleIds) {
        const [file = ''] = moduleId.split('?');
        if (!file.startsWith('\0') && !file.includes('node_modules')) this.addWatchFile(file);
      }
      return `export default ${JSON.stringify(chunk.code)};`;
    },
  };
}
