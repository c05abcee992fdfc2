// Our model of how the vendor's build misreads JSX, against that build's own code and compiler.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readClassic } from '../src/set/evaluate/classic';
import { componentFacts } from '../src/set/evaluate/component-facts';
import { Runner } from '../src/set/evaluate/runner';
import { classicComponent } from '../testing/source-files';

/** The build's step that gathers the facts. Node cannot load version 26's as it is. */
function gathererOf(peer) {
  const path = resolve(peer, 'node_modules/@betty-blocks/cli/build/components/compatibility.js');
  const [{ text }] = buildSync({
    entryPoints: [path],
    bundle: true,
    format: 'cjs',
    packages: 'external',
    write: false,
  }).outputFiles;
  const module = { exports: {} };
  compileFunction(text, ['module', 'exports', 'require'])(
    module,
    module.exports,
    createRequire(path),
  );
  return module.exports.default;
}

const [gather26, gather25] = ['peers', 'peers/cli25'].map(gathererOf);

function ours(text) {
  const file = { path: 'a.js', text };
  return componentFacts(file, readClassic(file, ['jsx', 'styles'], new Runner(false)));
}

const LITERAL = '`${classes.a} ${classes.b}`';
const MISREAD = `join(${LITERAL})`;

const componentOf = (lines) => classicComponent('A', `(() => {\n${lines.join('\n')}\n})()`);
const view = (statement) => `function View() {\n${statement}\n}`;
const MISREAD_VIEW = view(`return (\n<i className={${MISREAD}} />\n);`);
const withTriggerAfter = (statement) => componentOf([view(statement), "B.triggerEvent('onLate');"]);

/** `@` marks the place of the expression, and `#` that of the literal. */
const PLACES = {
  derailing: [
    'return (\n<i title={@} />\n);',
    'return (\n<i data-title={@} />\n);',
    'return <i id={id} title={@} />;',
    'return <i id="a" hidden title={@} />;',
    'return <i {...rest} title={@} />;',
    'return (\n<p>\n<i title={@} />\n</p>\n);',
    'return (\n<>\n<i title={@} />\n</>\n);',
    'return (\n<p id={id}>\n<b>a</b>\n<i title={@} />\n</p>\n);',
    'return (\n<p id={id}>{@}</p>\n);',
  ],
  harmless: [
    'const title = @;',
    'return <i title={@} />;',
    'const icon = <i title={@} />;',
    'return <i id={id} data-title={@} />;',
    'return shown && (\n<i title={@} />\n);',
    'return (\n<p id={id}>\n<i title={@} />\n</p>\n);',
    'return (\n<p id={id}>\n{shown && <i title={@} />}\n</p>\n);',
    'return (\n<p id={id}>\n{a}\n{@}\n</p>\n);',
    'return (\n<p id={id}>\nHello {@}\n</p>\n);',
    'return (\n<p id={id}>\n<b>a</b>\n{@}\n</p>\n);',
    'return (\n<p id={id}>\n<br />\n{@}\n</p>\n);',
  ],
};

const EXPRESSIONS = {
  derailing: [
    'join(#)',
    'join(\n#,\n)',
    "join(a, 'b', 1, `c`, #)",
    "join([a, #].join(' '))",
    'join({ a: # })',
    'join(a ? # : b)',
    'join(#).trim()',
    'a ? join(#) : b',
    'a => join(#)',
  ],
  harmless: [
    '#',
    'join(`plain`)',
    'join(classes.a, #)',
    'join(trim(#))',
    'join(a && #)',
    'join(() => #)',
    'names.join(#)',
    'a && join(#)',
    'a ? # : b',
    '[a, #]',
    '{ a: join(#) }',
    '() => join(#)',
  ],
};

const rowsOf = (table) =>
  Object.entries(table).flatMap(([kind, texts]) => texts.map((text) => [kind, text]));

it.each(rowsOf(PLACES))('a %s place: %j', (placeKind, place) => {
  for (const [kind, expression] of rowsOf(EXPRESSIONS)) {
    const statement = place.replace('@', expression).replace('#', LITERAL);
    const text = withTriggerAfter(statement);
    const triggers = placeKind === 'derailing' && kind === 'derailing' ? [] : ['onLate'];
    expect(gather26(text).triggers, statement).toEqual(triggers);
    expect(ours(text).facts.triggers, statement).toEqual(triggers);
  }
});

it('finds what the build finds, whatever follows a misread literal', () => {
  const line = fc.constantFrom(
    MISREAD_VIEW,
    "B.defineFunction('Name@', () => {});",
    "useEffect(() => {\nB.triggerEvent('on@');\n}, []);",
    "defineFunction('Name@', clear);",
    'log(`plain`);',
    'log(`${a}px`);',
    'log(`${a ? `${b}` : c}`);',
    "log(`${B.triggerEvent('onInside@')}`);",
    "log(`it's ${a}`);",
    'log(`${a}/${b}`);',
    'log(`https://example.com/${a}`);',
    'log(`one\ntwo`);',
    "log('`');",
    '// A lone ` here',
    '// A `pair` here',
    view("return <p id={id}>It's here</p>;"),
  );
  fc.assert(
    fc.property(
      fc.array(line, { maxLength: 3 }),
      fc.array(line, { maxLength: 8 }),
      (head, tail) => {
        const lines = [...head, MISREAD_VIEW, ...tail, "B.triggerEvent('onLast');"];
        const text = componentOf(lines.map((each, index) => each.replace('@', index)));
        expect(ours(text).facts, text).toEqual(gather26(text));
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

// Apart from the property, since the build starts a program for each such comment.
it('loses a function’s documentation with it', () => {
  const documented = (name) =>
    `/**\n * @name ${name}\n * @param {String} value\n * @returns {Void}\n */\nB.defineFunction('${name}', f);`;
  const text = componentOf([documented('Kept'), MISREAD_VIEW, documented('Lost')]);
  expect(Object.keys(ours(text).facts.interactions)).toEqual(['Kept']);
  expect(ours(text).facts).toEqual(gather26(text));
});

it('warns only of names that are lost, and that the component does not list itself', () => {
  const late = "B.triggerEvent('onLate');";
  const text = componentOf([MISREAD_VIEW, late]);
  expect(ours(text).problems).toMatchObject([{ rule: 'missed-by-build', line: 9 }]);
  expect(ours(componentOf([late, MISREAD_VIEW, late])).problems).toEqual([]);
  expect(ours(text.replace('jsx:', "triggers: ['onLate'],\njsx:")).problems).toEqual([]);
});

it('version 25 of the build has no such fault', () => {
  expect(gather25(componentOf([MISREAD_VIEW, "B.triggerEvent('onLate');"])).triggers).toEqual([
    'onLate',
  ]);
});
