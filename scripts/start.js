// `npm start`. With a folder it runs the `prefab-editor` command, and without one Vite's server.

/** The command's own flags. Vite takes `--port` and `--no-open` as well. */
const COMMAND_FLAG = /^(--new|--base|--encoding|--help|-h)(=|$)/;

const takesValue = (argument = '') => /^-[^=]+$/.test(argument) && argument !== '--no-open';

const wantsCommand = process.argv
  .slice(2)
  .some(
    (argument, index, all) =>
      COMMAND_FLAG.test(argument) || (!argument.startsWith('-') && !takesValue(all[index - 1])),
  );

if (wantsCommand) {
  await import('./build-if-stale.js');
  // npm runs its scripts in the project's folder, but a path counts from where the user typed it.
  process.chdir(process.env.INIT_CWD ?? '.');
  await import('../bin/prefab-editor.js');
} else {
  // A browser keeps its sets apart for each address, so this one must stay Vite's own.
  await import(new URL('bin/vite.js', import.meta.resolve('vite/package.json')));
}
