import { renderToString } from 'react-dom/server';
import { expect, it, vi } from 'vitest';
import { CHECKED_REACT } from './checked-elements';
import { faultOf } from './describe-fault';
import { runTraced } from './traced-code';

const FILE = { path: 'src/components/tile.js', starts: { jsx: 10 } };

/** The fault of drawing a component with this body, whose first line is line 11 of its file. */
function drawing(body, page = {}, file = FILE) {
  vi.stubGlobal('window', page);
  const jsx = `() => {\n${body}\n}`;
  const piece = {
    owner: { template: { name: 'Tile', jsx }, file },
    role: 'component',
    part: 'jsx',
  };
  try {
    return renderToString(
      CHECKED_REACT.createElement(runTraced(piece, jsx, { React: CHECKED_REACT })),
    );
  } catch (error) {
    return faultOf(error, piece);
  }
}

it('names the component, its file and the line', () => {
  const body = 'const read = (a) => a.b.c;\nreturn read({});';
  expect(drawing(body)).toMatchObject({
    name: 'Tile',
    path: FILE.path,
    line: 11,
    lacksGlobal: false,
  });
  expect(drawing(body, {}, null)).toMatchObject({ part: 'jsx', line: 2 });
});

it.each([
  [
    'const { Button } = window.MaterialUI.Core;',
    {},
    11,
    'window.MaterialUI is missing: the set’s bundle does not define it.',
  ],
  ['const {\nCore,\n} = window.MaterialUI;', {}, 12, 'window.MaterialUI is missing'],
  [
    'const { Alert } = window.MaterialUI.Lab;',
    { MaterialUI: {} },
    11,
    'window.MaterialUI has no Lab.',
  ],
  [
    'const { Buton: B } = window.MaterialUI.Core;\nreturn <p><B /></p>;',
    { MaterialUI: { Core: {} } },
    12,
    'window.MaterialUI.Core has no Buton.',
  ],
  [
    'const { Chart } = window;\nnew Chart();',
    {},
    12,
    'window.Chart is missing. It could come from a script',
  ],
  ['L.map();', {}, 11, 'L is not defined. It could come from a script'],
])('says which global is missing in `%s`', (body, page, line, message) => {
  expect(drawing(body, page)).toMatchObject({
    line,
    lacksGlobal: true,
    message: expect.stringContaining(message),
  });
});

it('does not blame a missing global for another fault', () => {
  expect(drawing('const { Chart } = window;\nreturn undefined.size;').message).toMatch(
    /^TypeError/,
  );
});

it.each([
  [
    'const parts = { A: "b" };\nreturn <p><parts.A /><parts.B /></p>;',
    '<parts.B> is undefined, so it cannot be drawn.',
  ],
  [
    'const Module = { default: "b" };\nreturn <Module />;',
    '<Module> is an object and no component.',
  ],
  [
    'const text = [{ id: 1, type: 2 }];\nreturn <p>{text}</p>;',
    '<p> is given an object with the keys id, type',
  ],
])('finds the tag that cannot be drawn in `%s`', (body, message) => {
  expect(drawing(body)).toMatchObject({ line: 12, message: expect.stringContaining(message) });
});

it('lets a bad element pass that is never drawn, as React does', () => {
  expect(
    drawing('const Icon = undefined;\nconst icon = <Icon />;\nreturn <p>{false && icon}</p>;'),
  ).toBe('<p></p>');
});

it('puts React’s numbered errors in words', () => {
  const messageOf = (number) =>
    faultOf(new Error(`Minified React error #${number}; visit…`)).message;
  expect(messageOf(310)).toMatch(/^It calls other hooks/);
  expect(messageOf(999)).not.toContain('Minified');
});

it('points at the start of built code that does not compile', () => {
  for (const body of ['call(a 2);', 'const = 2;'])
    expect(drawing(body), body).toMatchObject({ path: FILE.path, line: 10 });
});
