import { defineConfig } from 'vite';
import { CSS_TARGET } from './scripts/vite/frame-script.ts';
import { notices } from './scripts/vite/notices.ts';

export default defineConfig({
  publicDir: false,
  plugins: [notices()],
  define: { 'process.env.NODE_ENV': '"production"' },
  logLevel: 'warn',
  // Everything is bundled in but these two, which start programs from their own folders.
  ssr: {
    noExternal: true,
    external: ['esbuild', 'playwright-core'],
    resolve: { mainFields: ['module', 'main'] },
  },
  build: {
    ssr: true,
    rolldownOptions: {
      preserveEntrySignatures: 'exports-only',
      input: ['src/cli/main.ts', 'src/cli/survey.ts', 'src/cli/input/evaluate-worker.ts'],
      // Side by side, so that the worker and the editor are found from whichever chunk asks.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
    outDir: 'dist/cli',
    target: 'node20',
    cssTarget: CSS_TARGET,
    minify: true,
  },
});
