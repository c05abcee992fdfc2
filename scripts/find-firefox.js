import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['firefox-esr', 'firefox'];

/** Where Mozilla's installers put it, off the PATH. */
const INSTALLED = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  join(process.env.PROGRAMFILES ?? '/', 'Mozilla Firefox', 'firefox.exe'),
];

export const DOWNLOAD_FOLDER = join(import.meta.dirname, '../node_modules/.cache/firefox');
/** Holds the path of the program in that folder, which differs by system. */
export const DOWNLOAD_NOTE = join(DOWNLOAD_FOLDER, 'program.txt');

/** The stock Firefox that one test drives: `FIREFOX_PATH`, else one that is installed or was downloaded. */
export function findFirefox() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const downloaded = existsSync(DOWNLOAD_NOTE) ? [readFileSync(DOWNLOAD_NOTE, 'utf8')] : [];
  return process.env.FIREFOX_PATH ?? [...onPath, ...INSTALLED, ...downloaded].find(existsSync);
}
