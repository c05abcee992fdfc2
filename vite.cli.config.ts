import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  // Everything is bundled in, so the installed package has no dependencies.
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    rolldownOptions: { input: ['src/cli/main.ts', 'src/cli/evaluate-worker.ts'] },
    outDir: 'dist/cli',
    target: 'node20',
    minify: true,
  },
});
