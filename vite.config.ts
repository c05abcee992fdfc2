import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { frameScripts } from './build/frame-script.ts';
import { starterSource } from './build/starter-source.ts';

export default defineConfig({
  base: './',
  plugins: [
    react(),
    frameScripts({
      popup: 'src/platform/popup/main.tsx',
      canvas: 'src/platform/canvas/main.tsx',
      'material-ui': 'src/platform/canvas/material-ui.ts',
      source: 'src/platform/source-worker.ts',
    }),
    starterSource('public/starter'),
  ],
  // The starter set's source is data to the editor: keep the dependency scan out of it.
  optimizeDeps: { entries: ['index.html'] },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 4000 },
  test: { include: ['src/**/*.test.ts'], testTimeout: 60_000 },
});
