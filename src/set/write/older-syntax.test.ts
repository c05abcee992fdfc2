// Checked against the parser of the vendor's older build.
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { inOlderSyntax } from '../../js/older-syntax';
import { interactionFile } from './asset-files';
import { popupFile } from './sdk-prefabs';

const ts = createRequire(new URL('../../../peers/cli25/', import.meta.url))('typescript');

const inFunction = (body) => `async () => { ${body} }`;
const isParsed = (code) =>
  ts.createSourceFile('a.tsx', `(${code})`, ts.ScriptTarget.ESNext).parseDiagnostics.length === 0;

it.each([
  'a?.b ?? 1_000n; /a/d; try {} catch (error: unknown) {}',
  'const [a, b] = useState<A | null>(null); const c = <T,>(d: T) => (d as any).e!;',
  'return <A b="??=">{/* c */}&nbsp;</A>',
  'class A { #a = 1; static b = 2 }',
])('leaves %s as it is', (body) => {
  expect(isParsed(inFunction(body))).toBe(true);
  expect(inOlderSyntax(inFunction(body))).toBe(inFunction(body));
});

it.each([
  ['a ??= (b ||= c &&= 1)', 'a ?? (a = (b || (b = c && (c = 1))))'],
  ['a.b[c.d] ??= await (e as E)', 'a.b[c.d] ?? (a.b[c.d] = await (e as E))'],
])('spells out %s', (body, older) => {
  expect(isParsed(inFunction(older))).toBe(true);
  expect(inOlderSyntax(inFunction(body))).toBe(inFunction(older));
});

it.each([
  'a[next()] ??= 1',
  'a satisfies B',
  'type A = `a${B}`',
  'type A = [a: 1]',
  'type A = { [K in B as C]: 1 }',
  'type A = B extends [infer C extends D] ? 1 : 2',
  'type A<in T> = 1',
  'type A = abstract new () => B',
  'interface A { get a(): 1 }',
  'let a: typeof b<C>',
  'const a = <const T,>(b: T) => b',
  'const a = b<C>;',
  'class A { static {} }',
  'class A { #a; b() { return #a in this } }',
  'class A extends B { override a() {} }',
  'class A { accessor a = 1 }',
  'using a = b',
  'return <use xlink:href="#a" />',
])('gives nothing for %s', (body) => {
  expect(isParsed(inFunction(body))).toBe(false);
  expect(inOlderSyntax(inFunction(body))).toBeUndefined();
});

it.each([
  ['a pop-up', popupFile('() => <A />;')],
  ['an interaction', interactionFile({ function: 'function a({ b }) { b ||= 1; }' })],
])('writes %s as a file that is parsed, and not checked', (_, text) => {
  const file = ts.createSourceFile('a.tsx', text, ts.ScriptTarget.ESNext);
  expect(file.parseDiagnostics).toEqual([]);
  expect(file.checkJsDirective?.enabled).toBe(false);
});
