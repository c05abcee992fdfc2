// Nodes whose styles come out the same share one style sheet.
import { create } from 'jss';
import preset from 'jss-preset-default';
import { useInsertionEffect } from 'react';
import { z } from 'zod';
import { withLocalImages } from './remote-content';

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

function sheetFor(text: string): Sheet {
  const known = sheets.get(text);
  if (known) return known;
  sheetCount++;
  const compiled = jss.createStyleSheet(rulesSchema.parse(JSON.parse(text)));
  const element = Object.assign(document.createElement('style'), {
    textContent: withLocalImages(compiled.toString()),
  });
  const sheet = { classes: compiled.classes, element, users: 0 };
  sheets.set(text, sheet);
  return sheet;
}

/** The class names for resolved rules, given as JSON text. */
export function useClasses(rulesText: string): Record<string, string> {
  const sheet = sheetFor(rulesText);
  useInsertionEffect(() => {
    if (sheet.users++ === 0 && !sheet.element.isConnected) holder.append(sheet.element);
    return () => {
      sheet.users--;
      // Later, because a parent that redraws often mounts the same children again at once.
      setTimeout(() => {
        if (sheet.users > 0 || sheets.get(rulesText) !== sheet) return;
        sheet.element.remove();
        sheets.delete(rulesText);
      }, 1000);
    };
  }, [sheet, rulesText]);
  return sheet.classes;
}
