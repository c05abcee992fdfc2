import { humanize } from '../../../../prefab/common/names';
import { OPTION_TYPES } from '../../../../prefab/schema/vocabulary';
import type { Choice } from '../../../../ui/picker-props';

const COMMON_TYPES = new Map(
  Object.entries({
    TEXT: 'Text',
    VARIABLE: 'Text with variables',
    NUMBER: 'Number',
    TOGGLE: 'Toggle',
    CUSTOM: 'Choice',
    SIZE: 'Size',
    SIZES: 'Four sizes',
    COLOR: 'Colour',
    FONT: 'Font',
    ICON: 'Icon',
    MODEL: 'Model',
    PROPERTY: 'Property',
    FILTER: 'Filter',
    ENDPOINT: 'Page',
    ACTION: 'Action',
  }),
);

export const typeLabel = (type: string): string => COMMON_TYPES.get(type) ?? humanize(type);

export const TYPE_CHOICES: readonly Choice<string>[] = [
  ...Array.from(COMMON_TYPES, ([value, label]) => ({ value, label, hint: value, group: 'Common' })),
  ...OPTION_TYPES.filter((type) => !COMMON_TYPES.has(type)).map((value) => ({
    value,
    label: humanize(value),
    group: 'Other',
  })),
];
