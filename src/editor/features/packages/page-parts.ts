// What a canvas or Play frame loads before it draws: bundles, and the scripts and style sheets that the set lists.
import type { Parts } from '../../../set/parts';
import type { PagePart } from '../../../frame/messages/code-messages';
import { asText } from '../../../prefab/common/json';
import { objectsIn } from '../../../prefab/fields';
import type { Build, PageFile } from '../../../set/files/packages';
import { isStyleSheet, isWebAddress } from '../../../set/files/page-files';

/** The name of a placeholder part, which `CodeFeed` fills with our copy of Material UI. */
export const OUR_MATERIAL_UI = 'The editor’s Material UI';

const NOT_OPENED = 'The set came without this file. ';

const NO_PARTS: readonly PagePart[] = [];

/** The script that a set came with, or else what has been built from its entry. */
export function bundleParts(
  script: string | null | undefined,
  entryPath: string,
  build: Build | undefined,
): readonly PagePart[] {
  if (typeof script === 'string') return [{ name: 'bundle.js', isStyle: false, text: script }];
  if (build?.state !== 'ready') return NO_PARTS;
  return [
    { name: entryPath, isStyle: false, text: build.script },
    { name: entryPath, isStyle: true, text: build.css },
  ];
}

export const usesMaterialUi = ({ assets }: Parts): boolean =>
  objectsIn(assets.components).some(({ jsx, styles }) =>
    (asText(jsx) + asText(styles)).includes('MaterialUI'),
  );

interface PageContent {
  readonly listed: readonly string[];
  readonly files: readonly PageFile[];
  readonly own: readonly PagePart[];
  readonly base: readonly PagePart[] | undefined;
  readonly isMaterial: boolean;
}

/** The parts in the order in which they load. */
export function pageParts({ listed, files, own, base, isMaterial }: PageContent): PagePart[] {
  const ofPage = listed.map((name): PagePart => {
    const { text, failure } = files.find(({ path }) => path === name) ?? {
      text: undefined,
      failure: isWebAddress(name) ? undefined : NOT_OPENED,
    };
    return { name, isStyle: isStyleSheet(name), text, failure };
  });
  // On the platform, the base's bundle (or else the set's) brings Material UI. Use our copy if it is missing.
  const fallbackMaterialUi =
    isMaterial && (base ?? own).length === 0 ? [{ name: OUR_MATERIAL_UI, isStyle: false }] : [];
  return [...ofPage, ...fallbackMaterialUi, ...(base ?? []), ...own];
}
