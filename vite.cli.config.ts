import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  // Everything is bundled in, so the installed package has no dependencies.
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: { ssr: 'src/cli/main.ts', outDir: 'dist/cli', target: 'node20' },
});
