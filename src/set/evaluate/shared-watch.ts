// Detects when one file changes an object that another exports, which affects every file that imports it.
import { type FileProblem, lineAt } from '../../prefab/checks/file-problem';
import { quote } from '../../prefab/common/quoting';
import { normalizePath } from './resolve-import';
import type { SourceFile } from './source-types';

/** Enough for the members of a category in a list of categories. */
const DEPTH = 3;

interface Snapshot {
  readonly name: string;
  readonly value: object;
  readonly content: readonly unknown[];
}

const contentOf = (value: object): unknown[] => [
  ...Object.keys(value),
  ...Object.values<unknown>({ ...value }),
];

function hasChanged({ value, content }: Snapshot): boolean {
  const now = contentOf(value);
  return now.length !== content.length || now.some((part, at) => !Object.is(part, content[at]));
}

/** The offset at which a file changes the object called `name`, or -1. */
function changeIn(text: string, name: string): number {
  const owner = `\\b${name.replaceAll('$', '\\$')}\\b`;
  const member = `${owner}(\\.\\w+|\\[[^\\]\\n]+\\])`;
  return text.search(
    new RegExp(
      `${member}+\\s*=[^=>]|delete ${member}|Object\\.assign\\(\\s*${owner}|${member}*\\.(push|pop|shift|unshift|splice|sort|reverse)\\(`,
    ),
  );
}

/** Whether a file imports `name` from the module or an index above it. Many modules export the same name. */
function importsFrom({ path, text }: SourceFile, exporter: SourceFile, name: string): boolean {
  return [...text.matchAll(/import \{([^}]*)\} from ['"]([^'"]+)/g)].some(
    ([, names = '', specifier = '']) =>
      names.split(',').some((each) => each.trim() === name) &&
      exporter.path.startsWith(normalizePath(`${path}/../${specifier}`)),
  );
}

export class SharedWatch {
  private readonly snapshots = new WeakMap<SourceFile, Snapshot[]>();
  private readonly watched = new WeakSet();

  /** Snapshots the exports of a module that has just run. Re-exports are watched in their own module. */
  note(file: SourceFile, exports: unknown): void {
    const taken: Snapshot[] = [];
    const take = (name: string, value: unknown, depth: number): void => {
      if (typeof value !== 'object' || value === null || this.watched.has(value)) return;
      this.watched.add(value);
      taken.push({ name, value, content: contentOf(value) });
      if (depth > 1) for (const part of Object.values(value)) take(name, part, depth - 1);
    };
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(exports ?? {})))
      if (name !== 'default') take(name, value, DEPTH);
    this.snapshots.set(file, taken);
  }

  /** `files` are those that have run, in the order in which they did. */
  problems(files: readonly SourceFile[]): FileProblem[] {
    return files.flatMap((exporter) => {
      const changed = (this.snapshots.get(exporter) ?? []).filter(hasChanged);
      return [...new Set(changed.map(({ name }) => name))].flatMap((name): FileProblem[] => {
        const users = files.filter((file) => file !== exporter && file.text.includes(name));
        const culprit = users.find(
          (file) => importsFrom(file, exporter, name) && changeIn(file.text, name) >= 0,
        );
        if (culprit && users.length === 1) return [];
        const advice = 'so other prefabs get that change too, if they run later. Change a copy.';
        return [
          culprit
            ? {
                rule: 'changes-shared',
                file: culprit.path,
                line: lineAt(culprit.text, changeIn(culprit.text, name)),
                message: `This changes ${quote(name)}, which other files import, ${advice}`,
              }
            : {
                rule: 'changes-shared',
                file: exporter.path,
                line: lineAt(exporter.text, Math.max(0, exporter.text.indexOf(name))),
                message: `${quote(name)} is changed while the prefabs are made, ${advice}`,
              },
        ];
      });
    });
  }
}
