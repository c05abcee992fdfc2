// `npm run survey -- PATH [--json] [--play] [--shots FOLDER] [--skip-popups] [--packages]`:
// builds the editor, and tries every prefab of a set with the code of `prefab-editor test`.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

const { values: flags, positionals } = parseArgs({
  options: {
    json: { type: 'boolean' },
    shots: { type: 'string' },
    play: { type: 'boolean' },
    packages: { type: 'boolean' },
    'skip-popups': { type: 'boolean' },
    'skip-build': { type: 'boolean' },
  },
  allowPositionals: true,
});
const [path] = positionals;
const stats = path && statSync(path, { throwIfNoEntry: false });
if (!stats) {
  console.error(
    'Usage: npm run survey -- PATH [--json] [--play] [--shots FOLDER] [--skip-popups] [--packages] [--skip-build]',
  );
  process.exit(2);
}

const root = join(import.meta.dirname, '../..');
if (!flags['skip-build']) {
  const { build } = await import('vite');
  await build({ root, logLevel: 'error' });
  await build({ root, configFile: join(root, 'vite.cli.config.ts') });
}
const { runSurvey } = await import('../../dist/cli/survey.js');
await runSurvey(path, flags, join(root, 'dist/app'));
