// Components for the canvas tests, some of which misbehave on purpose.
import { component, option, template } from '../testing/builders';

const container = (name, style) =>
  template(name, 'CONTENT', ['CONTENT'], {
    jsx: `<div data-name="${name}" style={{ padding: 20, minHeight: 30, ${style} }}>{children}</div>`,
  });

export const leaf = (name, jsx, more = {}) => template(name, 'CONTENT', [], { jsx, ...more });

const COMPONENTS = [
  container('Stack', ''),
  container('Line', "display: 'flex', gap: 12"),
  leaf(
    'Text',
    '(() => { window.draws = [...(window.draws ?? []), options.text]; return <p className={classes.root}>{options.text}</p>; })()',
    {
      styles:
        "(B) => (theme) => ({ root: { margin: 0, padding: 12, color: new B.Styling(theme).getColor('Primary') } })",
    },
  ),
  template('Drawer', 'CONTENT', ['CONTENT'], {
    jsx: 'options.isOpen ? <aside>{children}</aside> : null',
  }),
];

export const text = (words, more = []) =>
  component('Text', { label: words, options: [option('text', { value: words }), ...more] });

export const canvasSet = (prefabs, ...extra) => ({
  'prefabs.json': [prefabs].flat(),
  'templates.json': [...COMPONENTS, ...extra],
});
