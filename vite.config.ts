import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { frameScript } from './build/frame-script.ts';

export default defineConfig({
  base: './',
  plugins: [react(), frameScript('src/platform/main.tsx')],
  // The starter set's source is data to the editor: keep the dependency scan out of it.
  optimizeDeps: { entries: ['index.html'] },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 900 },
  test: { include: ['src/**/*.test.ts'], testTimeout: 60_000 },
});
