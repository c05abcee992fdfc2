import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { CSS_TARGET, frameScripts } from './scripts/vite/frame-script.ts';
import { notePackages, notices } from './scripts/vite/notices.ts';
import { preloadCanvas } from './scripts/vite/preload-canvas.ts';
import { starterSet } from './scripts/vite/starter-set.ts';

const TESTS = '{src,integration}/**/*.test.ts';
/** Comparisons with the vendor's build, which `npm run test:peers` runs. */
const VENDOR_TESTS = '{src,integration}/**/*.vendor.test.ts';

export default defineConfig({
  base: './',
  // acorn-jsx would otherwise bring the CommonJS copy of acorn along.
  resolve: {
    alias: [{ find: /^acorn$/, replacement: fileURLToPath(import.meta.resolve('acorn')) }],
  },
  plugins: [
    react(),
    frameScripts({
      popup: 'src/frame/programs/popup.tsx',
      canvas: 'src/frame/programs/canvas.tsx',
      'material-ui': 'src/frame/programs/material-ui.ts',
      source: 'src/frame/programs/source-worker.ts',
      patcher: 'src/frame/programs/patcher-worker.ts',
    }),
    preloadCanvas(),
    starterSet(),
    notices(),
  ],
  worker: { plugins: () => [notePackages()] },
  // The starter set's source is data to the editor: keep the dependency scan out of it.
  optimizeDeps: { entries: ['index.html', 'src/editor/**/*.worker.ts'] },
  build: {
    outDir: 'dist/app',
    cssTarget: CSS_TARGET,
    chunkSizeWarningLimit: 4000,
    // The first screen's code in one file, which compresses better than in many.
    rolldownOptions: {
      output: { codeSplitting: { groups: [{ name: 'editor', tags: ['$initial'] }] } },
    },
  },
  test: {
    testTimeout: 120_000,
    maxWorkers: 2,
    // Loading the modules again for each file would take a fifth of the time.
    isolate: false,
    setupFiles: ['testing/after-each-file.ts'],
    maxConcurrency: 2,
    projects: [
      { extends: true, test: { name: 'unit', include: [TESTS], exclude: [VENDOR_TESTS] } },
      { extends: true, test: { name: 'vendor', include: [VENDOR_TESTS] } },
    ],
  },
});
