// Where in a set's files a value, a pop-up or a piece of code is written.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { childKeyOf, ROOT, treeOf } from '../../prefab/changes/tree';
import { lineAt } from '../../prefab/checks/file-problem';
import { asObject, type Path } from '../../prefab/common/json';
import type { PrefabEntry } from '../../prefab/fields';
import type { Origin } from '../../set/evaluate/source-types';
import { hasExtension } from '../../set/files/paths';
import { isCodeFile } from '../../set/files/set-source';
import type { Patcher } from '../../set/patch/plan/patcher';
import { looseSourceAt, type OpenedSet } from './open-path';

export interface Place {
  /** Relative to what was opened. */
  readonly file?: string;
  readonly line?: number;
}

/** Splits a path from a prefab's root into a node's number and the path within that node. */
function addressIn({ prefab }: PrefabEntry, path: Path): { node: number | undefined; at: Path } {
  let tree = treeOf(prefab);
  let at = path;
  for (;;) {
    const [key, index] = at;
    const child = key === childKeyOf(tree) && typeof index === 'number' && tree.children[index];
    if (!child) return { node: tree.id === ROOT ? undefined : Number(tree.id), at };
    [tree, at] = [child, at.slice(2)];
  }
}

export class Places {
  private loading: Promise<Patcher | undefined> | undefined;
  readonly isFolder: boolean;

  constructor(
    private readonly path: string,
    private readonly set: OpenedSet,
  ) {
    this.isFolder = statSync(path).isDirectory();
  }

  /** The file's path from the working folder. Undefined for a file inside a zip or a workspace file. */
  onDisk(file: string): string | undefined {
    if (!this.isFolder && (this.set.workspace || hasExtension(this.path, '.zip'))) return undefined;
    const isLooseSource = isCodeFile(this.path);
    const found = this.isFolder ? join(this.path, file) : isLooseSource ? file : this.path;
    const near = relative('.', found);
    return (near.startsWith(`..${sep}..`) ? resolve(found) : near).replaceAll(sep, '/');
  }

  /** As in `src/prefabs/card.tsx:12`, which terminals link. */
  linkTo({ file, line }: Place): string | undefined {
    return file && `${this.onDisk(file) ?? file}${line === undefined ? '' : `:${line}`}`;
  }

  /** For a missing value, the place of what should hold it. `line` counts from the start of the pop-up. */
  async inPrefab(entry: PrefabEntry, path: Path, line = 1): Promise<Place> {
    const { file } = entry;
    const patcher = await (this.loading ??= this.loadPatcher());
    if (!patcher || file === undefined) return { file };
    const { node, at } = addressIn(entry, path);
    for (let length = at.length; length >= 0; length--) {
      const [found] = patcher.places([{ path: file, node, at: at.slice(0, length) }]);
      if (found)
        return { file: found.file, line: found.line + (length === at.length ? line - 1 : 0) };
    }
    return { file, line: 1 };
  }

  /** `which` is an index in the list, or a name. With a `part`, `line` counts from the start of that part. */
  inAsset(list: Origin['list'], which: number | string, part?: string, line?: number): Place {
    const name = typeof which === 'string' ? which : asObject(this.set.assets[list]?.[which]).name;
    const origins = this.set.origins?.filter((each) => each.list === list) ?? [];
    const origin = [origins[Number(which)], ...origins].find((each) => each?.name === (name ?? ''));
    if (!origin) return {};
    const { file, starts } = origin;
    if (part === undefined) return { file, line: line ?? 1 };
    const start = starts[part];
    return {
      file,
      line: start === undefined ? this.lineOfKey(file, part) : start + (line ?? 1) - 1,
    };
  }

  private lineOfKey(file: string, key: string): number {
    const path = this.onDisk(file);
    const text = path !== undefined && existsSync(path) ? readFileSync(path, 'utf8') : '';
    return lineAt(
      text,
      Math.max(0, text.search(new RegExp(`\\b${key.replace(/\W/g, '')}['"]?\\s*:`))),
    );
  }

  /** Tracing the source is slow, so the patcher is loaded on first use. */
  private async loadPatcher(): Promise<Patcher | undefined> {
    const source =
      this.set.source ??
      (!this.isFolder && isCodeFile(this.path) ? looseSourceAt(this.path) : undefined);
    if (!source) return undefined;
    const patcher = new (await import('../../set/patch/plan/patcher')).Patcher();
    patcher.load(source);
    return patcher;
  }
}
