import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { CSS_TARGET, frameScripts } from './build/frame-script.ts';
import { starterSet } from './build/starter-set.ts';

export default defineConfig({
  base: './',
  // acorn-jsx would otherwise bring the CommonJS copy of acorn along.
  resolve: {
    alias: [{ find: /^acorn$/, replacement: fileURLToPath(import.meta.resolve('acorn')) }],
  },
  plugins: [
    react(),
    frameScripts({
      popup: 'src/platform/popup/main.tsx',
      canvas: 'src/platform/canvas/main.tsx',
      'material-ui': 'src/platform/canvas/material-ui.ts',
      source: 'src/platform/source-worker.ts',
      patcher: 'src/platform/patcher-worker.ts',
    }),
    starterSet(),
  ],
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
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000, maxWorkers: 2 },
});
