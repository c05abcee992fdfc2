// A set, or some of its prefabs, as source that the vendor's build accepts.
import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import { format } from 'prettier/standalone';
import { objectsIn, type PrefabEntry } from '../../prefab/fields';
import { viewComponent, viewGlobalInteraction, viewStyle } from '../../prefab/views';
import { type CodeRole, listOf } from '../files/code-files';
import type { SetAssets } from '../files/component-set';
import { safeFileName } from '../files/paths';
import { interactionFile, styleFile } from './asset-files';
import { classicPrefabFile, componentFile } from './classic-files';
import { fileNamer } from './file-names';
import { modulePathsIn, sdkFiles } from './sdk-prefabs';
import { partsFolderOf, prefabPathNamer, type SourceFormat, stemOf } from './source-paths';

/** Texts by path. */
export type Files = Map<string, string>;

async function formatted(files: Iterable<readonly [string, string]>): Promise<Files> {
  const done: Files = new Map();
  for (const [path, text] of files) {
    const parser = /\.tsx?$/.test(path) ? 'babel-ts' : 'babel';
    done.set(
      path,
      await format(text, {
        parser,
        filepath: path,
        plugins: [babel, estree],
        singleQuote: true,
        embeddedLanguageFormatting: 'off',
      }),
    );
  }
  return done;
}

/** The files of one prefab, to add to any set. The extension of `path` decides the format. */
export function writePrefabSource(entry: PrefabEntry, path: string): Promise<Files> {
  if (/\.jsx?$/i.test(path)) return formatted([[path, classicPrefabFile(entry)]]);
  const folder = partsFolderOf(path);
  return formatted(
    sdkFiles([{ ...entry, path, popupPath: `${folder}/popup` }], modulePathsIn(folder, false)),
  );
}

export async function writePrefabsSource(
  entries: readonly PrefabEntry[],
  sourceFormat: SourceFormat,
): Promise<Files> {
  const pathOf = prefabPathNamer(sourceFormat);
  const all = await Promise.all(
    entries.map((entry) => writePrefabSource(entry, `src/${pathOf(entry)}`)),
  );
  return new Map(all.flatMap((files) => [...files]));
}

function manifest(name: string): string {
  const content = {
    name: safeFileName(name.normalize('NFKD').replace(/[^ -~]/g, '')),
    private: true,
    scripts: { build: 'bb components build', start: 'bb components serve' },
    devDependencies: {
      // As in the vendor's own scaffold. Version 26 builds this source too, but runs only in Bun.
      '@betty-blocks/cli': '^25.108.0',
      '@betty-blocks/component-sdk': '^1.91.4',
      // The build checks every installed `@types` package. Version 25 cannot parse a newer `@types/node`, and
      // version 26 refuses this one.
      '@types/node': '^17.0.45',
    },
  };
  return `${JSON.stringify(content, null, 2)}\n`;
}

/** The author's own text of a component or global interaction. */
export interface OwnCode {
  readonly role: CodeRole;
  readonly name: string;
  readonly text: string;
}

function assetFiles({ components, interactions, styles }: SetAssets): [string, string][] {
  const [nameComponent, nameStyle] = [fileNamer(), fileNamer()];
  return [
    ...(components ?? []).map((each): [string, string] => [
      `src/components/${nameComponent(viewComponent(each).name, 'component')}.js`,
      componentFile(each),
    ]),
    ...styles.map((each): [string, string] => [
      `src/styles/${nameStyle(viewStyle(each).name, 'style')}.ts`,
      styleFile(each),
    ]),
    ...interactions.map((each): [string, string] => {
      const { name } = viewGlobalInteraction(each);
      const text = interactionFile(each);
      // The build wants the file to have the function's name.
      if (text === undefined || !/^[\w$]+$/.test(name))
        throw new UnwritableError(
          `The global interaction ${JSON.stringify(name)} is not one named function, so it cannot be written as source.`,
        );
      return [`src/interactions/${name}.ts`, text];
    }),
  ];
}

/** The message is fit to show. */
export class UnwritableError extends Error {}

/** A complete source folder. */
export async function writeSetSource(
  name: string,
  entries: readonly PrefabEntry[],
  assets: SetAssets,
  sourceFormat: SourceFormat,
  ownCode: readonly OwnCode[] = [],
): Promise<Files> {
  const pathOf = prefabPathNamer(sourceFormat);
  const placed = entries.map((entry) => {
    const path = `src/${pathOf(entry)}`;
    return { ...entry, path, popupPath: `src/popups/${stemOf(path)}` };
  });
  const prefabs =
    sourceFormat === 'sdk'
      ? sdkFiles(placed, modulePathsIn('src/structures', true))
      : placed.map((entry) => [entry.path, classicPrefabFile(entry)] as const);
  const ofAssets = assetFiles(assets);
  const files = await formatted([...prefabs, ...ofAssets]);
  for (const { role, name: own, text } of ownCode) {
    const index = objectsIn(assets[listOf(role)]).findIndex((each) => each.name === own);
    const [path] =
      ofAssets.filter(([each]) => each.startsWith(`src/${listOf(role)}/`))[index] ?? [];
    if (path !== undefined) files.set(path, text);
  }
  // The build fails without these folders, and neither Git nor a zip keeps an empty one.
  for (const folder of ['src/components/', 'src/prefabs/partials/']) {
    if (![...files.keys()].some((path) => path.startsWith(folder)))
      files.set(`${folder}.gitkeep`, '');
  }
  if (assets.script !== null) files.set('dist/bundle.js', assets.script);
  return files.set('package.json', manifest(name));
}
