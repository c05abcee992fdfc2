// Checks elements as they are made. React checks only when it draws them, and by then the stack has lost
// the line that made them.
import * as React from 'react';
import type { ElementType, ReactElement, ReactNode } from 'react';
import { traceOf } from './traced-code';

/** Delays the error until the element is drawn, since an element that is never drawn does no harm. */
function Thrower({ error }: { readonly error: Error }): never {
  throw error;
}

/** The JSX tag at which the error was created, such as `<Button>`. */
function tagAt(error: Error): string {
  const { compiled = '', line = 0, column = 0 } = traceOf(error) ?? {};
  const calls = [...(compiled.split('\n')[line - 1] ?? '').matchAll(/createElement\(([\w$.]+)/g)];
  const [nearest] = calls.sort((a, b) => Math.abs(a.index - column) - Math.abs(b.index - column));
  return nearest?.[1] ? `<${nearest[1]}>` : 'A tag';
}

const isPlainObject = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  !('$$typeof' in value) &&
  !(Symbol.iterator in value);

function whyUndrawable(
  type: unknown,
  children: readonly unknown[],
): ((tag: string) => string) | undefined {
  if (type === undefined || type === null || typeof type === 'boolean' || typeof type === 'number')
    return (tag) => `${tag} is ${String(type)}, so it cannot be drawn.`;
  if (isPlainObject(type))
    return (tag) => `${tag} is an object and no component. If it is a module, take its default.`;
  const object = typeof type === 'string' && children.flat().find(isPlainObject);
  if (!object) return undefined;
  return () =>
    `<${type}> is given an object with the keys ${Object.keys(object).join(', ')}, where text or an element belongs. For an option, use B.useText.`;
}

function createElement(
  type: ElementType,
  props: { key?: string } | null,
  ...children: ReactNode[]
): ReactElement {
  const why = whyUndrawable(type, children);
  if (!why) return React.createElement(type, props, ...children);
  const error = new Error();
  error.message = why(tagAt(error));
  return React.createElement(Thrower, { error, key: props?.key });
}

/** What a component's code gets as `React`. */
export const CHECKED_REACT = { ...React, createElement };
