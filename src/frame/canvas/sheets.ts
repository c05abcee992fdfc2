// Nodes whose styles come out the same share one style sheet.
import { create } from 'jss';
import { useInsertionEffect } from 'react';
import { z } from 'zod';
import { withLocalImages } from './remote-content';
import preset from 'jss-preset-default';

let sheetCount = 0;
const jss = create({ ...preset(), createGenerateId: () => (rule) => `${rule.key}-${sheetCount}` });

const rulesSchema = z.custom<Parameters<typeof jss.createStyleSheet>[0]>(
  (value) => typeof value === 'object' && value !== null,
  'styles must give an object',
);

/** Rules and single values can be functions of the node's props, at any depth. */
export function resolveRules(value: unknown, props: object): unknown {
  const result: unknown =
    typeof value === 'function' ? Reflect.apply(value, undefined, [props]) : value;
  if (typeof result !== 'object' || result === null || Array.isArray(result))
    return result === false ? undefined : result;
  const resolved: Record<string, unknown> = {};
  for (const key of Object.keys(result))
    resolved[key] = resolveRules(Reflect.get(result, key), props);
  return resolved;
}

interface Sheet {
  readonly classes: Record<string, string>;
  readonly element: HTMLStyleElement;
  users: number;
}

const sheets = new Map<string, Sheet>();

// Material UI appends its own sheets to the head, and a component's must win over those.
const holder = document.documentElement.appendChild(document.createElement('div'));
holder.hidden = true;

function isDynamic(value: unknown): boolean {
  return (
    typeof value === 'function' ||
    (typeof value === 'object' && value !== null && Object.values(value).some(isDynamic))
  );
}

/**
 * On the platform, a rule with functions has two class names. One component relies on that: it passes an
 * array of classes as text, which spoils the names beside the comma.
 */
function withPlatformNames(
  classes: Record<string, string>,
  rules: unknown,
): Record<string, string> {
  const hasTwo = (key: string): boolean =>
    typeof rules === 'object' && rules !== null && isDynamic(Reflect.get(rules, key));
  return Object.fromEntries(
    Object.entries(classes).map(([key, name]) => [key, hasTwo(key) ? `${name} ${name}` : name]),
  );
}

function sheetFor(text: string, rules: unknown): Sheet {
  const known = sheets.get(text);
  if (known) return known;
  sheetCount++;
  const compiled = jss.createStyleSheet(rulesSchema.parse(JSON.parse(text)));
  const element = Object.assign(document.createElement('style'), {
    textContent: withLocalImages(compiled.toString()),
  });
  const sheet = { classes: withPlatformNames(compiled.classes, rules), element, users: 0 };
  sheets.set(text, sheet);
  return sheet;
}

/** The class names for `rules`. `rulesText` is the JSON of those rules with their functions resolved. */
export function useClasses(rulesText: string, rules: unknown): Record<string, string> {
  const sheet = sheetFor(rulesText, rules);
  useInsertionEffect(() => {
    if (sheet.users++ === 0 && !sheet.element.isConnected) holder.append(sheet.element);
    return () => {
      sheet.users--;
      // Remove the sheet later, because a parent that redraws often mounts the same children again at once.
      setTimeout(() => {
        if (sheet.users > 0 || sheets.get(rulesText) !== sheet) return;
        sheet.element.remove();
        sheets.delete(rulesText);
      }, 1000);
    };
  }, [sheet, rulesText]);
  return sheet.classes;
}
