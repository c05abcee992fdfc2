import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { quote } from '../prefab/common/quoting';
import { didYouMean } from '../prefab/common/spelling';
import { ReadError } from '../set/files/component-set';
import { LEGACY_ENCODINGS } from '../set/files/encodings';
import type { ApplyFlags } from './apply-command';
import type { CheckFlags } from './check-command';
import type { EditorFlags } from './editor-command';
import type { ExportFlags } from './export-command';
import { CHECK_FORMATS, EXPORT_FORMATS } from './formats';
import { printable } from './input/printable';
import { EXIT, UsageError } from './input/usage-error';
import type { DiffFlags } from './diff-command';
import type { TestFlags } from './test-command';

const PATH_HELP = 'a set’s folder (source or bundle), a zip, a workspace file, or one file';

const program = new Command('prefab-editor')
  .description('Edit, check, test and export the prefabs of a Betty Blocks component set.')
  .version(version)
  .addHelpText(
    'afterAll',
    '\nA source set’s code is run, as the vendor’s build runs it: open only source that you trust.\nCode in JSON is run only by test, in a browser’s sandbox.',
  )
  .addHelpText(
    'afterAll',
    '\nExit codes: 0 fine; 1 errors, failures, differences, or warnings under --strict; 2 the input or the call cannot be used.',
  )
  .enablePositionalOptions()
  .exitOverride();

const APP_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));

/** A fixed port, because the browser stores sets separately for each port. */
const DEFAULT_PORT = 5003;

const encodingOption = (): Option =>
  new Option('--encoding <name>', 'the encoding of files that are not Unicode').choices(
    Object.keys(LEGACY_ENCODINGS),
  );

/** Without this check, a misspelt command would be taken for a folder. */
function assertNoTypo(word = ''): void {
  const names = program.commands.map((each) => each.name());
  const advice =
    names.includes(word) || word.startsWith('-') || existsSync(word) ? '' : didYouMean(word, names);
  if (advice) throw new UsageError(`There is no command or folder ${quote(word)}.${advice}`);
}

const collect = (name: string, others: string[] | undefined): string[] => [...(others ?? []), name];

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('It must be a number up to 65535.');
  return Number(text);
}

program
  .argument('[folder]', 'a set’s folder, to open in the editor and keep linked')
  .option('--port <number>', 'the editor’s port; 0 takes any free one', parsePort, DEFAULT_PORT)
  .option('--base <path>', 'the set to try it on top of, which is only read')
  .option('--new', 'first make the folder a new, empty set')
  .option('--no-open', 'only print the editor’s address')
  .addOption(encodingOption())
  .action(async (folder: string | undefined, flags: EditorFlags) => {
    const { runEditor } = await import('./editor-command');
    await runEditor(folder, flags, APP_FOLDER);
  });

program
  .command('check')
  .description('list the problems in a set')
  .argument('<path>', PATH_HELP)
  .option('--fix', 'first make the safe fixes, in the source')
  .addOption(
    new Option('--format <format>', 'github and sarif put problems on a pull request')
      .choices(CHECK_FORMATS)
      .conflicts('json'),
  )
  .option('--base <path>', 'the set that it builds on, for prefabs and interactions that it uses')
  .option('--json', 'print the problems as JSON')
  .option('--strict', 'fail on warnings too')
  .addOption(encodingOption())
  .action(async (path: string, flags: CheckFlags) => {
    const { runCheck } = await import('./check-command');
    process.exitCode = await runCheck(path, flags);
  });

program
  .command('test')
  .description('draw, drop and play every prefab and test page, in a browser')
  .argument('<path>', PATH_HELP)
  .option('--base <path>', 'the set to test it on top of, in place of the one in its settings')
  .option('--prefab <name>', 'only this prefab and its test pages; can be repeated', collect)
  .option('--skip <name>', 'leave out this prefab or test page; can be repeated', collect)
  .option('--packages', 'install the npm packages that components and the bundle need')
  .option('--report <folder>', 'write a gallery of the set there')
  .option('--json', 'print the result as JSON')
  .addOption(encodingOption())
  .action(async (path: string, flags: TestFlags) => {
    const { runTest } = await import('./test-command');
    process.exitCode = await runTest(path, flags, APP_FOLDER);
  });

program
  .command('diff')
  .description('tell how two sets differ in meaning, and what may break pages')
  .argument('<old>', PATH_HELP)
  .argument('<new>', 'the same, in any form')
  .option('--json', 'print the differences as JSON')
  .addOption(encodingOption())
  .action(async (oldPath: string, newPath: string, flags: DiffFlags) => {
    const { runDiff } = await import('./diff-command');
    process.exitCode = await runDiff(oldPath, newPath, flags);
  });

program
  .command('export')
  .description('write a set, or one prefab, in another form')
  .argument('<path>', PATH_HELP)
  .addOption(
    new Option('--format <format>', 'what to write').choices(EXPORT_FORMATS).makeOptionMandatory(),
  )
  .option('--prefab <name>', 'only this prefab')
  .option('--seed <text>', 'make the resolved ids repeatable')
  .option('--out <path>', 'the file (resolved) or folder (other formats) to write')
  .option('--force', 'export despite errors, and replace source files that differ')
  .addOption(encodingOption())
  .action(async (path: string, flags: ExportFlags) => {
    const { runExport } = await import('./export-command');
    process.exitCode = await runExport(path, flags);
  });

program
  .command('apply')
  .description('save prefabs into a set’s source, as the few lines that differ')
  .argument('<changes>', `${PATH_HELP}, with the prefabs as they should be`)
  .requiredOption('--to <folder>', 'the set whose source is changed')
  .option('--shared', 'change shared definitions, and so the other prefabs that use them')
  .option('--rewrite', 'write a prefab’s file anew if it cannot be edited in place')
  .option('--dry-run', 'print the diff, and write nothing')
  .addOption(encodingOption())
  .action(async (path: string, flags: ApplyFlags) => {
    const { runApply } = await import('./apply-command');
    process.exitCode = await runApply(path, flags);
  });

const isSystemError = (error: unknown): error is Error =>
  error instanceof Error && 'syscall' in error;

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  assertNoTypo(process.argv[2]);
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.fine : EXIT.unusable;
  } else if (error instanceof ReadError || error instanceof UsageError || isSystemError(error)) {
    console.error(printable(error.message));
    process.exitCode = EXIT.unusable;
  } else {
    throw error;
  }
}
