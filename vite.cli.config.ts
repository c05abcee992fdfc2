import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  // Everything is bundled in but esbuild, which comes as a program for each system.
  ssr: { noExternal: true, external: ['esbuild'], resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    rolldownOptions: {
      input: ['src/cli/main.ts', 'src/cli/input/evaluate-worker.ts'],
      // Side by side, so that the worker and the editor are found from whichever chunk asks.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
    outDir: 'dist/cli',
    target: 'node20',
    minify: true,
  },
});
