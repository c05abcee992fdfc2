// An option's remaining settings, and the kind of control that each takes.
import { getIn, type Json, type Path } from '../../../../prefab/common/json';
import { humanize } from '../../../../prefab/common/names';
import { configurationOf } from '../../../../prefab/option-types';
import { configurationKeysFor } from '../../../../prefab/schema/option';
import { PROPERTY_KINDS } from '../../../../prefab/schema/property-kinds';
import type { OptionFields } from '../../../../prefab/views';

export type SettingKind =
  | 'flag'
  | 'text'
  | 'texts'
  | 'optionKey'
  | 'json'
  | { readonly one: readonly string[] }
  | { readonly some: readonly string[] };

export interface Setting {
  readonly label: string;
  /** Relative to the option. */
  readonly path: Path;
  readonly kind: SettingKind;
  readonly first: Json;
}

const flag = { kind: 'flag', first: true } as const;
const texts = { kind: 'texts', first: [] } as const;
const kinds = { kind: { some: PROPERTY_KINDS }, first: [] };
const text = (first: string): Pick<Setting, 'kind' | 'first'> => ({ kind: 'text', first });
const json = (first: Json): Pick<Setting, 'kind' | 'first'> => ({ kind: 'json', first });

const KNOWN = new Map<string, Pick<Setting, 'kind' | 'first'>>(
  Object.entries({
    placeholder: text('Placeholder'),
    dependsOn: { kind: 'optionKey', first: 'model' } as const,
    disabled: flag,
    showOnDrop: flag,
    showInAddChild: flag,
    showInReconfigure: flag,
    showTextStyleColor: flag,
    allowFormatting: flag,
    allowPropertyName: flag,
    allowRelations: flag,
    hasThemeInherit: flag,
    allowedKinds: kinds,
    allowedSplitButtonKinds: kinds,
    allowedClickThroughKinds: kinds,
    allowedTypes: texts,
    allowedExtensions: texts,
    disabledNames: texts,
    dataType: { kind: { one: ['string', 'number', 'boolean'] }, first: 'string' },
    mediaType: { kind: { one: ['IMAGE', 'VIDEO'] }, first: 'IMAGE' },
    apiVersion: text('v2'),
    component: text('Component'),
    pushToWrapper: json({ name: 'Wrapper' }),
    createActionInputVariable: json({ type: 'STRING' }),
  }),
);

const CONFIGURED_ELSEWHERE = ['as', 'allowedInput', 'condition'];
const OWN_KEYS_ELSEWHERE = ['key', 'label', 'type', 'value', 'ref', 'configuration'];

/** The settings that the option has, including unknown ones, and those that its type could have. */
export function settingsFor(option: OptionFields): { present: Setting[]; absent: Setting[] } {
  const configured = new Set([
    ...Object.keys(configurationOf(option)),
    ...configurationKeysFor(option.type),
  ]);
  const ownExtras = option.type === 'LINKED_PARTIAL' ? [] : ['showInAddChild', 'showInReconfigure'];
  const own = new Set([...Object.keys(option), ...ownExtras, 'optionRef']);
  const describe = (key: string, path: Path): Setting => ({
    label: humanize(key),
    path,
    ...(KNOWN.get(key) ?? json({})),
  });
  const all = [
    ...[...configured]
      .filter((key) => !CONFIGURED_ELSEWHERE.includes(key))
      .map((key) => describe(key, ['configuration', key])),
    ...[...own]
      .filter((key) => !OWN_KEYS_ELSEWHERE.includes(key))
      .map((key) => describe(key, [key])),
  ];
  const isPresent = ({ path }: Setting): boolean => getIn(option, path) !== undefined;
  return { present: all.filter(isPresent), absent: all.filter((setting) => !isPresent(setting)) };
}
