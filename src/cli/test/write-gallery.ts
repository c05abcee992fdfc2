// Writes the gallery: one page without scripts, and its pictures.
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { isMuted } from '../../prefab/checks/problem';
import { asObject } from '../../prefab/common/json';
import { humanize } from '../../prefab/common/names';
import type { PrefabEntry } from '../../prefab/fields';
import { fileNamer } from '../../set/write/file-names';
import { catalogOf, findProblems, type Reported, withPlace } from '../check/problems';
import { UsageError } from '../input/usage-error';
import type { GalleryEntry } from './GalleryCard';
import type { Failure } from './failures';
import { Gallery, GENERATOR } from './Gallery';
import type { Picture } from './lane';
import { categoryOf, type TrialResult } from './run-trials';
import type { Subject } from './subject';

const PAGE = 'index.html';

const lastPageIn = (folder: string): string | undefined =>
  existsSync(join(folder, PAGE)) ? readFileSync(join(folder, PAGE), 'utf8') : undefined;

export function assertFreeForGallery(folder: string): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`${folder} is a file. Give --report a folder.`);
  if (lastPageIn(folder)?.includes(`content="${GENERATOR}"`) === false)
    throw new UsageError(
      `${join(folder, PAGE)} is no gallery of an earlier test, and is left alone. Give --report another folder.`,
    );
}

interface Tested {
  readonly subject: Subject;
  readonly results: readonly TrialResult[];
  readonly failures: readonly Failure[];
  readonly summary: string;
}

/** Leaves out a picture that repeats another, and that of a page before its pop-up has filled it. */
function worthShowing(
  pictures: readonly Picture[],
  entry: PrefabEntry | undefined,
): readonly Picture[] {
  const [design, result, play] = ['design', 'result', 'play'].map((name) =>
    pictures.find((each) => each.name === name),
  );
  const isPage = asObject(entry?.prefab).type === 'page';
  if (result && (isPage || !design?.trimmed || design.trimmed.png === result.trimmed?.png))
    return pictures.filter((each) => each !== design);
  return design && pictures.length === 2 && design.trimmed?.png === play?.trimmed?.png
    ? [{ ...design, name: 'design-and-play' }]
    : pictures;
}

/** Returns the path of the gallery's page. */
export async function writeGallery(
  folder: string,
  { subject, results, failures, summary }: Tested,
): Promise<string> {
  const { set, base, doc, places } = subject;
  const found = findProblems(set, undefined, catalogOf(set, base?.set)).filter(
    (problem) => !isMuted(problem, doc.read.set().mutedRules),
  );
  const problemsOf = (entry: PrefabEntry | undefined): Promise<Reported[]> =>
    Promise.all(
      found
        .filter((problem) => problem.entry === entry)
        .map((problem) => withPlace(problem, places)),
    );

  // Only what the last gallery showed is removed, whatever else the folder holds.
  for (const [, path = ''] of (lastPageIn(folder) ?? '').matchAll(
    /<img src="(pictures\/[\w-]+\.png)"/g,
  ))
    rmSync(join(folder, path), { force: true });
  mkdirSync(join(folder, 'pictures'), { recursive: true });
  const nameFor = fileNamer();
  const entries: GalleryEntry[] = [];
  for (const { tried, pictures, ...result } of results) {
    const anchor = nameFor(tried.name, 'page' in tried ? 'page' : 'prefab');
    const entry = 'entry' in tried ? tried.entry : undefined;
    entries.push({
      ...result,
      anchor,
      name: tried.name,
      entry,
      section: entry ? humanize(categoryOf(entry)) : 'Test pages',
      failures: result.failures.filter(({ stage }) => stage !== 'setup'),
      problems: entry ? await problemsOf(entry) : [],
      pictures: worthShowing(pictures, entry).map(({ name, trimmed }) => {
        if (!trimmed) return { name };
        const source = `pictures/${anchor}-${name}.png`;
        writeFileSync(join(folder, source), trimmed.png, 'base64');
        return { name, image: { source, width: trimmed.width, height: trimmed.height } };
      }),
    });
  }
  const page = createElement(Gallery, {
    name: set.name,
    baseName: base?.set.name,
    summary,
    failures,
    entries,
    problems: await problemsOf(undefined),
  });
  writeFileSync(join(folder, PAGE), `<!doctype html>${renderToStaticMarkup(page)}\n`);
  return join(folder, PAGE);
}
