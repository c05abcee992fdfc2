// The notices that the licences of bundled packages require, gathered from what a build really reads.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { z } from 'zod';

const NOTICE_FILE = /^(licen[cs]e|copying|notice|third-?party)/i;

const manifestSchema = z.object({
  name: z.string(),
  version: z.string(),
  license: z.string().catch('see below'),
  author: z
    .string()
    .or(z.object({ name: z.string() }).transform(({ name }) => name))
    .catch(''),
});

/** Shared, since frames and workers are bundled by builds of their own inside the main one. */
const folders = new Set<string>();

function noteFile(path: string): void {
  const [folder] = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/')) ?? [];
  if (folder && !folder.startsWith('\0')) folders.add(folder);
}

function noticeOf(folder: string): string {
  const { name, version, license, author } = manifestSchema.parse(
    JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')),
  );
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  const otherwise = `The package has no licence file. Its terms are at https://spdx.org/licenses/${license}.html.${author && ` Its author is ${author}.`}`;
  return [`${name} ${version} (${license})`, ...(texts.length > 0 ? texts : [otherwise])].join(
    '\n\n',
  );
}

/** For a build whose output ends up in another's. */
export function notePackages(): Plugin {
  return {
    name: 'note-packages',
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle))
        (file.type === 'chunk' ? file.moduleIds : file.originalFileNames).forEach(noteFile);
    },
  };
}

export function notices(): Plugin[] {
  const emit: Plugin = {
    name: 'notices',
    generateBundle() {
      const all = [...new Set([...folders].map(noticeOf))].sort();
      const source = [
        'Prefab Editor contains these packages, each under its own licence.',
        ...all,
      ].join(`\n\n${'-'.repeat(80)}\n\n`);
      this.emitFile({ type: 'asset', fileName: 'third-party-notices.txt', source: `${source}\n` });
    },
  };
  return [notePackages(), emit];
}
