// Turns a set's source into what the vendor's build would make of it, one file at a time.
import { withoutLoopGuards } from '../../js/loop-guard';
import { inBuildOrder } from '../../prefab/build-step';
import type { FileProblem } from '../../prefab/checks/file-problem';
import { asObject, asText, isObject, type Json, setIn } from '../../prefab/common/json';
import { countOf } from '../../prefab/common/names';
import { viewComponent, viewPrefab } from '../../prefab/views';
import { readClassic } from './classic';
import { classicRefusals } from './classic-refusals';
import { componentFacts } from './component-facts';
import { readInteraction } from './interaction';
import { type Module, ModuleLoader } from './modules';
import { findPopupSource } from './popup-source';
import { Runner } from './runner';
import { SharedWatch } from './shared-watch';
import {
  type SourceEntry,
  SourceError,
  type SourceFile,
  type SourceOutput,
  type SourceRequest,
} from './source-types';
import { JsonConverter } from './to-json';

const TEXT_KEYS = {
  prefab: ['beforeCreate'],
  partial: ['beforeCreate'],
  component: ['jsx', 'styles'],
  loose: ['beforeCreate', 'jsx', 'styles'],
};

const isModule = ({ path }: SourceFile): boolean => /\.tsx?$/i.test(path);

function defaultExportOf({ exports }: Module): unknown {
  return typeof exports === 'object' && exports !== null && 'default' in exports
    ? exports.default
    : undefined;
}

interface SourceInput extends SourceRequest {
  readonly guardsLoops: boolean;
  readonly keepsPopupSources: boolean;
}

export class SourceEvaluation {
  private readonly output: SourceOutput = {
    prefabs: [],
    components: [],
    interactions: [],
    styles: [],
    origins: [],
    problems: [],
  };
  private readonly runner: Runner;
  private readonly converter = new JsonConverter();
  private readonly finishedBefore: number;
  private readonly files: Map<string, SourceFile>;
  /** Each fault, with the paths of the entries that it made unreadable. */
  private readonly faults = new Map<SourceError, string[]>();

  /** Pass the `loader` of an earlier evaluation to reuse the modules that it has run. */
  constructor(
    private readonly input: SourceInput,
    private readonly loader = new ModuleLoader(input.files, new Runner(input.guardsLoops), {
      watch: new SharedWatch(),
    }),
  ) {
    this.runner = loader.runner;
    this.finishedBefore = loader.finished.length;
    this.files = new Map(input.files.map((file) => [file.path, file]));
  }

  /** Reads one entry. Whatever goes wrong in it becomes a problem. */
  read(entry: SourceEntry): void {
    const file = this.files.get(entry.path);
    if (!file) return;
    this.runner.restartClock();
    try {
      if (file.fault) throw new SourceError(file.path, file.faultLine, file.fault);
      if (entry.role === 'interaction') this.readInteractionFile(file);
      else if (entry.role === 'style' || isModule(file)) this.readModule(file, entry);
      else this.readClassicFile(file, entry.role);
    } catch (error) {
      this.noteFault(this.runner.locate(error, file.path), file.path);
    }
  }

  /** Marks an entry as broken because it had to be stopped from outside, or hung in an earlier attempt. */
  giveUpOn({ path }: SourceEntry): void {
    const fault = new SourceError(path, undefined, 'It never finished, and was stopped.');
    this.loader.abandon(fault);
    this.noteFault(fault, path);
  }

  private noteFault(fault: SourceError, entryPath: string): void {
    this.faults.set(fault, [...(this.faults.get(fault) ?? []), entryPath]);
  }

  finish(): SourceOutput {
    const output = this.partialOutput();
    return { ...output, problems: [...output.problems, ...this.loader.sharedChanges()] };
  }

  /** The output so far, without the warnings about shared objects, which need the whole set to have run. */
  partialOutput(): SourceOutput {
    for (const { error } of this.loader.finished.slice(this.finishedBefore)) {
      if (error && !this.faults.has(error)) this.faults.set(error, []);
    }
    const problems = Array.from(this.faults, ([{ file, line, message }, entries]): FileProblem => {
      const others = entries.filter((path) => path !== file).length;
      return {
        rule: 'broken-file',
        file,
        line,
        message:
          others > 0
            ? `${message} Left out because of it: ${countOf(others, 'other file')}.`
            : message,
      };
    });
    // The vendor's build lists classic prefabs first, and a module after those that it imports.
    const finishedAt = new Map(
      this.loader.finished.map(({ file }, position) => [file.path, position]),
    );
    const rank = ({ file }: { file: string }): number => finishedAt.get(file) ?? -1;
    return {
      ...this.output,
      prefabs: this.output.prefabs.toSorted((a, b) => rank(a) - rank(b)),
      problems: [...problems, ...this.output.problems],
    };
  }

  private readInteractionFile(file: SourceFile): void {
    const { interaction, line, refusals } = readInteraction(file);
    this.output.origins.push({
      list: 'interactions',
      file: file.path,
      name: asText(interaction.name),
      starts: { function: line },
    });
    this.output.interactions.push(interaction);
    this.output.problems.push(...refusals);
  }

  private readClassicFile(file: SourceFile, role: keyof typeof TEXT_KEYS): void {
    const classic = readClassic(file, TEXT_KEYS[role], this.runner);
    const value = this.converter.convert(classic.value);
    const isComponent =
      role === 'component' || (role === 'loose' && viewComponent(value).json.jsx !== undefined);
    this.output.problems.push(...classicRefusals(file, classic, isComponent));
    if (isComponent) {
      const { facts, problems } = componentFacts(file, classic);
      this.output.problems.push(...problems);
      this.output.origins.push({
        list: 'components',
        file: file.path,
        name: viewComponent(value).name,
        starts: classic.starts,
      });
      this.output.components.push({ ...facts, ...asObject(value) });
    } else {
      this.output.prefabs.push({
        prefab: inBuildOrder(value),
        isPartial: role === 'partial',
        file: file.path,
      });
    }
  }

  private readModule(file: SourceFile, { role }: SourceEntry): void {
    const module = this.loader.load(file);
    if (module.error) throw module.error;
    const exported = defaultExportOf(module);
    // Files without a default export are helpers, which the build skips too.
    if (exported === undefined) return;
    const value = this.converter.convert(exported);
    if (!isObject(value)) {
      const line = file.text.split('\n').findIndex((text) => text.includes('export default')) + 1;
      throw new SourceError(
        file.path,
        line || undefined,
        `Its default export is not a ${role === 'style' ? 'style' : 'prefab'}.`,
      );
    }
    if (role === 'style') {
      this.output.styles.push(value);
      this.output.origins.push({
        list: 'styles',
        file: file.path,
        name: asText(value.name),
        starts: {},
      });
    } else if (value.name !== undefined || value.structure !== undefined)
      this.addSdkPrefab(value, module, role === 'partial');
  }

  private addSdkPrefab(value: Json, module: Module, isPartial: boolean): void {
    const popup = withoutLoopGuards(viewPrefab(value).beforeCreate);
    const prefab = inBuildOrder(popup ? setIn(asObject(value), ['beforeCreate'], popup) : value);
    const keepsSource = popup !== '' && this.input.keepsPopupSources;
    const popupSource = keepsSource
      ? findPopupSource(popup, [module, ...this.loader.finished], this.loader.remember)
      : undefined;
    this.output.prefabs.push({ prefab, isPartial, file: module.file.path, popupSource });
  }
}
