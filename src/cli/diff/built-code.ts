// The vendor's builds rewrite some code, which must not count as a difference from its source.
import { asExpression } from '../../js/as-expression';
import { compilePopupSource } from '../../js/compile';
import { parseCode, visitNodes } from '../../js/syntax';
import { popupCodeOf } from '../../prefab/changes/same-popup';
import type { ComponentSet } from '../../set/files/component-set';

/** Version 26 minifies the syntax of pop-ups, which shows in `!0` for every `true`. */
export function hasMinifiedPopups({ prefabs }: ComponentSet): boolean {
  const code = prefabs.map(popupCodeOf).join('\n');
  return /[(=:,] ?![01]\b/.test(code) && !/[(=:] ?(true|false)\b/.test(code);
}

/** The texts and the members that a pop-up names, which minifying leaves as they are. */
export function wordsIn(code: string): string[] {
  const words = new Set<string>();
  visitNodes(parseCode(asExpression(compilePopupSource(code))), (node) => {
    if (node.type === 'Literal' && typeof node.value === 'string') words.add(node.value);
    if (node.type === 'TemplateElement') words.add(node.value.cooked ?? '');
    const name =
      node.type === 'MemberExpression' ? node.property : node.type === 'Property' && node.key;
    if (name && name.type === 'Identifier' && 'computed' in node && !node.computed)
      words.add(name.name);
  });
  // A compiler splits and joins the texts among JSX.
  return [...new Set([...words].flatMap((text) => text.split(/\s+/)))].filter(Boolean).sort();
}
