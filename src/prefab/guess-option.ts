// An option for a key that a component's code reads, guessed from what the code does with it.
import type { JsonObject } from './common/json';
import { humanize } from './common/names';
import { configurationOf, newOption } from './option-types';

/** Code patterns that reveal an option's type. `§` stands for the value. The first match wins. */
const USES: readonly (readonly [type: string, pattern: string])[] = [
  ['VARIABLE', String.raw`useText\(§|Text value=\{§`],
  ['COLOR', String.raw`getColor\(§`],
  ['SIZES', String.raw`getSpacing\(§\[`],
  ['SIZE', String.raw`get(Spacing|Border\w+|IconSize)\(§`],
  ['FONT', String.raw`get(Font\w*|TextTransform|LetterSpacing)\(§`],
  ['ICON', String.raw`Icon name=\{§\}|Icons\[§`],
  ['FILTER', String.raw`useFilter\(§`],
  ['MODEL', String.raw`(useAllQuery|useGetAll|getModel|getIdProperty)\(§|modelId=\{§`],
  ['PROPERTY', String.raw`(use|get)Property\(§|Property id=\{§`],
  ['ENDPOINT', String.raw`useEndpoint\(§|endpoint=\{§`],
  ['ACTION_JS', String.raw`useActionJs\(§`],
  ['DISPLAY_LOGIC', String.raw`useLogic\(§`],
  ['PUBLIC_FILE', String.raw`usePublicFile\(§`],
  [
    'NUMBER',
    String.raw`(Number|parseInt|parseFloat|Array|repeat|toFixed|Math\.\w+)\(§|length: §|§ ([-*/%]|[<>]=?) |( [-*/%]| [<>]=?) §|§ [!=]==? \d`,
  ],
];

/** Key patterns that suggest an option's type. */
const NAMES: readonly (readonly [type: string, pattern: RegExp])[] = [
  [
    'TOGGLE',
    /^(is|has|show|hide|use|allow|enable|disable|can|with|auto(?!Complete))[A-Z]|^(disabled|visible|required|read[Oo]nly|checked|multiple|open|fullWidth|dense)$/,
  ],
  ['COLOR', /colou?r$/i],
  ['SIZES', /spacing$/i],
  ['SIZE', /^(width|height|gap|top|right|bottom|left)$|(Width|Height|Radius)$/],
  ['ICON', /^icon$|Icon$/],
  ['MODEL', /^model(Id)?$/],
  ['PROPERTY', /^property$|Property$/],
  ['FILTER', /^filter$/],
  ['ACTION_JS', /^actionId$/],
  ['ACTION_JS_VARIABLE', /^actionVariableId$/],
  [
    'NUMBER',
    /^(max|min|num|numberOf)([A-Z]|$)(?!Date)|^(count|rows|step|delay|duration)$|(Count|Rows|Delay|Duration)$/,
  ],
];

const TESTED = String.raw`!§|§ (\? |&& )|if \(§\)|&& §\)`;
const SHOWN = String.raw`(?<![=({,] ?)\{§\}|§\.\w|§ \+ |\+ §`;
const LITERAL = String.raw`true|false|-?[\d.]+|'[^'\n]*'|"[^"\n]*"`;

export function guessOption(key: string, source: string): JsonObject {
  const code = source.replace(/\s+/g, ' ').replaceAll('( ', '(');
  const own = key.replace(/\W/g, '');
  const [, alias = own, literal = ''] =
    new RegExp(
      String.raw`[{,] ?${own}(?:: ?(\w+))?(?: ?= ?(${LITERAL}))? ?(?=[,}])(?=[^;]*?\} = options|[^;()]*\}\) =>)`,
    ).exec(code) ?? [];
  const value = String.raw`(?:\boptions\.${own}|(?<![\w$.])${alias})\b`;
  const matching = (pattern: string): RegExpExecArray[] => [
    ...code.matchAll(new RegExp(pattern.replaceAll('§', value), 'g')),
  ];
  const has = (pattern: string): boolean => matching(pattern).length > 0;
  const fallback = literal || (matching(String.raw`§ (?:\|\||\?\?) (${LITERAL})`)[0]?.[1] ?? '');
  const text = /^['"]/.test(fallback) ? fallback.slice(1, -1) : undefined;
  const compared = matching(String.raw`§ [!=]==? ['"]([^'"]+)['"]`).map(([, each = '']) => each);
  const choices = [...new Set([...(text && compared.length > 0 ? [text] : []), ...compared])];

  const type =
    USES.find(([, pattern]) => has(pattern))?.[0] ??
    (/^(true|false)$/.test(fallback)
      ? 'TOGGLE'
      : /^[-\d.]/.test(fallback)
        ? 'NUMBER'
        : undefined) ??
    NAMES.find(([, pattern]) => pattern.test(key))?.[0] ??
    (choices.length > 1
      ? 'CUSTOM'
      : has(TESTED) && !has(SHOWN) && compared.length === 0
        ? 'TOGGLE'
        : 'TEXT');

  const option = newOption(key, humanize(key), type);
  if (type === 'TOGGLE') return { ...option, value: fallback === 'true' };
  if (type === 'NUMBER')
    return { ...option, value: /^[-\d.]/.test(fallback) ? Number(fallback) : 1 };
  if (type !== 'CUSTOM')
    return text && typeof option.value === 'string' ? { ...option, value: text } : option;
  const allowedInput = choices.map((each) => ({ name: humanize(each), value: each }));
  return {
    ...option,
    value: choices[0] ?? '',
    configuration: { ...configurationOf(option), allowedInput },
  };
}
