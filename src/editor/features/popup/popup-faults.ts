// What is wrong with a pop-up's code, as far as can be told without running it.
import { HELPERS, KIT_COMPONENTS, POPUP_PROPS } from '../../../frame/messages/popup-names';
import { asExpression } from '../../../js/as-expression';
import { compilePopupSource } from '../../../js/compile';
import { outsideNamesIn } from '../../../js/outside-names';
import { parseTyped } from '../../../js/typed-syntax';

export interface Fault {
  readonly from: number;
  readonly to: number;
  readonly message: string;
}

const SOURCES = new Map([
  ...Object.keys(KIT_COMPONENTS).map((name) => [name, '`components`'] as const),
  ...Object.keys(HELPERS).map((name) => [name, '`helpers`'] as const),
  ...Object.keys(POPUP_PROPS).map((name) => [name, 'the function’s argument'] as const),
]);

const SELF_CONTAINED =
  'A pop-up is stored as its own text, and can use nothing from outside itself.';

function whyUnknown(name: string): string | undefined {
  const source = SOURCES.get(name);
  if (source) return `${name} is not defined here. Take it from ${source}.`;
  return name === 'React' || name in globalThis
    ? undefined
    : `${name} is not defined. ${SELF_CONTAINED}`;
}

export function faultsIn(source: string): Fault[] {
  if (source.trim() === '') return [];
  const lines = source.split('\n');
  const startOf = (line: number): number =>
    lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  try {
    // Parse it first, since the compiler misses some syntax errors and reports others a token too early.
    parseTyped(asExpression(source), true);
    return outsideNamesIn(asExpression(compilePopupSource(source))).flatMap(({ name, line }) => {
      const message = whyUnknown(name);
      const column =
        lines[line - 1]?.search(
          new RegExp(`(?<![\\w$.])${name.replaceAll('$', '\\$')}(?![\\w$])`),
        ) ?? 0;
      const from = startOf(line) + Math.max(0, column);
      return message ? [{ from, to: from + name.length, message }] : [];
    });
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const position = 'pos' in error && typeof error.pos === 'number' ? error.pos - '('.length : 0;
    const from = Math.max(0, Math.min(source.trimEnd().length - 1, position));
    const isModule = /^\s*(import|export|const|let|var)\s/.test(source);
    const message = isModule
      ? `This must be just one function. ${SELF_CONTAINED}`
      : error.message.replace(/ \(\d+:\d+\)$/, '');
    return [{ from, to: from + 1, message }];
  }
}
