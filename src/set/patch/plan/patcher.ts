// Answers questions about one set's source, and keeps compiled files between questions.
import { fieldChanges } from '../../../prefab/changes/field-changes';
import { sameMeaning } from '../../../prefab/changes/sameness';
import { flatten, ROOT, treeOf, updateNode } from '../../../prefab/changes/tree';
import type { SourceFile } from '../../evaluate/source-types';
import { PLAIN_UTF8 } from '../../files/encodings';
import { usualLineEnd, withLineEndsOf, withPlainLineEnds } from '../../files/line-ends';
import type { SetSource, Write, WrittenFile } from '../../files/set-source';
import type { AnswerTo, Question, RequestFor } from '../protocol';
import type { Formatting } from '../render';
import { BuildCache, Revision } from '../revision';
import { changeDefinitions } from '../steps/definitions';
import { Progress } from '../steps/progress';
import { Prover } from '../steps/prover';
import { settingsIn, settingsOf } from '../text/style';
import { isClassic } from '../trace/tracer';
import { definitionsAt, placeAt } from './definitions';
import { planWrites } from './plan';

const SAMPLE_LENGTH = 200;

type Answers = {
  [Name in Question]: (request: RequestFor<Name>) => AnswerTo<Name> | Promise<AnswerTo<Name>>;
};

export class Patcher implements Answers {
  private readonly cache: BuildCache;
  private base: Revision;
  private readonly checked = new Set<string>();
  private written = new Map<string, WrittenFile>();
  private formatting: Formatting = { settings: settingsIn(''), encodings: new Map() };

  /** `onWork` is called often, to show that the patcher has not hung. */
  constructor(onWork: () => void = () => undefined) {
    this.cache = new BuildCache(onWork);
    this.base = new Revision(this.cache, '', new Map());
  }

  load(source: SetSource): AnswerTo<'load'> {
    const files = new Map<string, SourceFile>();
    for (const { path, text } of source.files) {
      const known = this.written.get(path)?.text === text ? this.base.files.get(path) : undefined;
      files.set(path, known ?? { path, text: withPlainLineEnds(text) });
    }
    this.written = new Map(source.files.map((file) => [file.path, file]));
    this.formatting = {
      settings: settingsOf(source),
      encodings: new Map(source.files.map(({ path, encoding }) => [path, encoding])),
    };
    this.base = new Revision(this.cache, source.folder, files);
    this.checked.clear();
    // In the build's order, since a module can change what a later one imports.
    for (const path of this.base.modulePaths) this.base.read(path);
    return {};
  }

  read({ paths }: RequestFor<'read'>): AnswerTo<'read'> {
    return paths.map((path) => this.base.readWithPopupSource(path));
  }

  async plan({ targets, ...rules }: RequestFor<'plan'>): Promise<AnswerTo<'plan'>> {
    this.checkOrder(targets.flatMap(({ path }) => path ?? []));
    const { revision, ...rest } = await planWrites(this.base, this.formatting, targets, rules);
    const paths = new Set([...this.base.files.keys(), ...revision.files.keys()]);
    const changed = [...paths].filter(
      (path) => this.base.files.get(path)?.text !== revision.files.get(path)?.text,
    );
    return {
      ...rest,
      writes: changed.sort().map((path) => this.writeOf(path, revision.files.get(path)?.text)),
    };
  }

  definitions(address: RequestFor<'definitions'>): AnswerTo<'definitions'> {
    this.checkOrder([address.path]);
    return definitionsAt(new Prover(this.base, this.formatting).contextFor(address.path), address);
  }

  places(requests: RequestFor<'places'>): AnswerTo<'places'> {
    const prover = new Prover(this.base, this.formatting);
    return requests.map(({ at, ...address }) => {
      this.cache.onWork();
      return placeAt(prover.contextFor(address.path), address, at);
    });
  }

  async reach({ path, node, fields }: RequestFor<'reach'>): Promise<AnswerTo<'reach'>> {
    this.checkOrder([path]);
    const progress = new Progress(new Prover(this.base, this.formatting));
    const id = node === undefined ? ROOT : String(node);
    progress.wanted.set(
      path,
      updateNode(progress.treeAt(path), id, (old) => ({ ...old, fields })),
    );
    await changeDefinitions(progress, [path], true);
    return [...progress.current].flatMap(([file, tree]) => {
      const before = flatten(treeOf(this.base.read(file).entry?.prefab ?? null));
      return flatten(tree).flatMap((after, index) => {
        const changes =
          file === path && after.id === id
            ? []
            : fieldChanges(before[index]?.fields ?? {}, after.fields);
        return changes.length > 0
          ? [{ path: file, node: index > 0 ? index - 1 : undefined, changes }]
          : [];
      });
    });
  }

  /** Proofs run only what a prefab imports, unless it turns out to depend on what ran before it. */
  private checkOrder(paths: readonly string[]): void {
    const { base, cache } = this;
    const unchecked = paths.filter((path) => !isClassic(path) && !this.checked.has(path));
    for (const path of unchecked) this.checked.add(path);
    const differsAlone = (path: string): boolean =>
      !sameMeaning(base.withNothingRun().read(path).entry?.prefab, base.read(path).entry?.prefab);
    if (!cache.readsInOrder && unchecked.some(differsAlone)) {
      cache.readsInOrder = true;
      this.load({ folder: base.folder, files: [...this.written.values()] });
    }
  }

  private writeOf(path: string, text: string | undefined): Write {
    const old = this.written.get(path);
    // A new file gets the line ends that most others start with.
    const model =
      old?.text ??
      [...this.written.values()].map((file) => file.text.slice(0, SAMPLE_LENGTH)).join('');
    return {
      path,
      text: text === undefined ? null : withLineEndsOf(old?.text ?? '', usualLineEnd(model), text),
      expected: old?.text ?? null,
      encoding: old?.encoding ?? PLAIN_UTF8,
    };
  }
}
