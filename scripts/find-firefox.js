import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['firefox-esr', 'firefox'];

/** Where Mozilla's installers put it, off the PATH. */
const INSTALLED = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  join(process.env.PROGRAMFILES ?? '/', 'Mozilla Firefox', 'firefox.exe'),
];

/** The stock Firefox that one test drives: `FIREFOX_PATH`, else one that is installed. */
export function findFirefox() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return process.env.FIREFOX_PATH ?? [...onPath, ...INSTALLED].find(existsSync);
}
