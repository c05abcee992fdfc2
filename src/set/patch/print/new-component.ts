// The file of a new component, named and laid out as the set's others are.
import { commonest } from '../../write/defaults';
import { asText, type JsonObject, textsIn } from '../../../prefab/common/json';
import { snakeCase, uniqueName } from '../../../prefab/common/names';
import { objectsIn } from '../../../prefab/fields';
import { newOption } from '../../../prefab/option-types';
import type { CodeFile } from '../../files/code-files';
import type { SetAssets } from '../../files/component-set';
import { withPlainLineEnds } from '../../files/line-ends';
import type { SetSource } from '../../files/set-source';
import { fileNamer } from '../../write/file-names';
import { dataCode, quoted } from '../../write/literals';
import { stemOf } from '../../write/source-paths';
import { formatFile } from '../text/format';
import { settingsOf, styleOf } from '../text/style';

export interface ComponentRequest {
  /** In Pascal case. */
  readonly name: string;
  readonly takesChildren: boolean;
}

/** Ways to name a component's file. The first is the default if the set shows no convention. */
const NAMINGS: readonly ((name: string) => string)[] = [
  (name) => name.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase()),
  (name) => name.toLowerCase(),
  (name) => name,
  (name) => snakeCase(name).replaceAll('_', '-'),
  snakeCase,
];

function pathFor(name: string, others: readonly CodeFile[], folder: string): string {
  const fits = NAMINGS.map(
    (naming) => others.filter((file) => naming(file.name ?? '') === stemOf(file.path)).length,
  );
  const stem = NAMINGS[fits.indexOf(Math.max(...fits))]?.(name) ?? name;
  const isReserved =
    fileNamer()(stem, 'component').startsWith('component') &&
    !stem.toLowerCase().startsWith('component');
  return `${folder}components/${uniqueName(
    isReserved ? `${stem}Component` : stem,
    others.map(({ path }) => stemOf(path)),
  )}.js`;
}

const USUAL_CHILDREN = ['BODY_COMPONENT', 'CONTAINER_COMPONENT', 'CONTENT_COMPONENT'];

function codeFor(
  { name, takesChildren }: ComponentRequest,
  components: readonly JsonObject[],
): string {
  const lists = components.map(({ allowedTypes }) => textsIn(allowedTypes));
  const allowedTypes = takesChildren
    ? (commonest(lists.filter((list) => list.length > 1)) ?? USUAL_CHILDREN)
    : [];
  const alike = components.filter((_, index) => (lists[index]?.length !== 0) === takesChildren);
  const type =
    commonest(alike.map((each) => asText(each.type))) ??
    (takesChildren ? 'CONTAINER_COMPONENT' : 'CONTENT_COMPONENT');
  const hasStyling = components.some(({ jsx }) => asText(jsx).includes('includeStyling('));
  return `(() => ({
    name: ${quoted(name)},
    type: ${quoted(type)},
    allowedTypes: ${dataCode(allowedTypes)},
    orientation: 'HORIZONTAL',
    jsx: (() => {
      const { useText } = B;
      const { content } = options;

      return <div className={${hasStyling ? 'includeStyling(classes.root)' : 'classes.root'}}>{useText(content)}${takesChildren ? '{children}' : ''}</div>;
    })(),
    styles: (B) => (theme) => {
      const style = new B.Styling(theme);

      return {
        root: {
          color: ({ options: { textColor } }) => style.getColor(textColor),
          fontFamily: style.getFontFamily('Body1'),
        },
      };
    },
  }))();`;
}

/** A prefab for the new component, with the options that its code reads. */
export function newComponentPrefab(
  { name, takesChildren }: ComponentRequest,
  title: string,
): JsonObject {
  const options = [
    { ...newOption('content', 'Content', 'VARIABLE'), value: [title] },
    { ...newOption('textColor', 'Text color', 'COLOR'), value: 'Black' },
  ];
  const look = takesChildren
    ? { icon: 'ContainerIcon', category: 'LAYOUT' }
    : { icon: 'ParagraphIcon', category: 'CONTENT' };
  return {
    name: title,
    ...look,
    structure: [{ name, options, type: 'COMPONENT', descendants: [] }],
  };
}

const SAMPLE_LENGTH = 1500;

export async function newComponentFile(
  wish: ComponentRequest,
  assets: SetAssets,
  others: readonly CodeFile[],
  source: SetSource = { folder: 'src/', files: [] },
): Promise<{ path: string; text: string }> {
  const path = pathFor(wish.name, others, source.folder);
  const sample = others
    .map(({ text }) => withPlainLineEnds(text).slice(0, SAMPLE_LENGTH))
    .join('\n');
  return {
    path,
    text: await formatFile(
      codeFor(wish, objectsIn(assets.components)),
      path,
      styleOf(sample, settingsOf(source)),
    ),
  };
}
