import { expect, it } from 'vitest';
import { SEED } from '../../../testing/arbitraries';
import {
  component,
  link,
  option,
  prefab,
  showIf,
  template,
  wrapper,
} from '../../../testing/builders';
import { createMutator, randomFrom } from '../../../testing/mutations';
import { CATALOG, open, readStarter } from '../../../testing/samples';
import { createCatalog } from '../../prefab/catalog';
import { LiveChecks } from '../live-checks';
import { applyFixes } from './fixes';
import templates from '../../../testing/cases/templates.json';
import cases from '../../../testing/cases/validation.json';

function withChecks(value, catalog) {
  const sample = open(value);
  const checks = new LiveChecks(sample.doc, catalog);
  return {
    ...sample,
    problems: () => checks.problemsOf(sample.prefabId),
    fix: (problems) => sample.edit((draft) => applyFixes(draft, catalog, problems)),
  };
}

const catalog = createCatalog({ components: templates, styles: [] });
const fixable = cases.filter((each) => withChecks(each.prefab, catalog).problems()[0]?.fix);

it('offers a fix for most faulty shared cases', () => {
  expect(fixable.length).toBeGreaterThan(
    cases.filter((each) => each.expect !== 'clean').length / 2,
  );
});

it.each(fixable.map((each) => [each.prefab.name, each.prefab]))(
  'fixes “%s” until nothing is left',
  (_, value) => {
    const { problems, fix } = withChecks(value, catalog);
    for (let round = 0; round < 3; round++) fix(problems().slice(0, 1));
    expect(problems()).toEqual([]);
  },
);

it('fixes several problems of one node at once, though each removal shifts the rest', () => {
  const links = Array.from({ length: 12 }, (_, index) =>
    index % 3 === 1 ? option(`kept${index}`) : link(`gone${index}`, '#gone', '#gone'),
  );
  const { problems, fix, json } = withChecks(
    prefab([wrapper(links, [component('Text')])]),
    CATALOG,
  );
  fix(problems());
  expect(json().structure[0].options.map(({ key }) => key)).toEqual([
    'kept1',
    'kept4',
    'kept7',
    'kept10',
  ]);
});

it('supplies a lacking option empty and hidden, so that nothing changes', () => {
  const content = option('content', { type: 'VARIABLE', value: ['Hello'] });
  const align = option('align', { value: 'left', ref: { id: '#align' } });
  const heading = (...options) => component('Heading', { options });
  const { problems, fix, json } = withChecks(
    prefab([component('Panel', {}, [heading(align, content), heading(content)])]),
    catalog,
  );
  fix(problems());
  expect(json().structure[0].descendants[1].options).toEqual([
    content,
    option('align', { configuration: { condition: showIf('align', 'never') } }),
  ]);
  expect(problems()).toEqual([]);
});

const choices = (...values) => ({ allowedInput: values.map((value) => ({ name: value, value })) });
const hiding = (condition) => option('a', { configuration: { condition } });

it.each([
  [
    'a short default is not taken for a typo',
    [option('a', { type: 'CUSTOM', value: 'None', configuration: choices('Note') })],
    [option('a', { type: 'CUSTOM', value: 'None', configuration: choices('Note', 'None') })],
  ],
  [
    'a default that is not offered stays',
    [option('a', { type: 'CUSTOM', value: 'Wide', configuration: choices('Tall') })],
    [option('a', { type: 'CUSTOM', value: 'Wide', configuration: choices('Tall', 'Wide') })],
  ],
  [
    'an option that never shows stays hidden',
    [hiding(showIf('gone', 1))],
    [hiding(showIf('a', 'never'))],
  ],
  [
    'one that always shows stays shown',
    [hiding({ ...showIf('gone', 1), type: 'HIDE' })],
    [option('a')],
  ],
  [
    'a text in a list stays that text',
    [option('a', { value: ['Hi'] })],
    [option('a', { value: 'Hi' })],
  ],
  [
    'of two with one key, the one that counts keeps it',
    [option('a'), option('a', { value: 'Last' })],
    [option('a', { key: 'a2' }), option('a', { value: 'Last' })],
  ],
])('%s', (_, options, fixed) => {
  const { problems, fix, json } = withChecks(prefab([component('Text', { options })]), CATALOG);
  fix(problems());
  expect(json().structure[0].options).toEqual(fixed);
  expect(problems()).toEqual([]);
});

it('any fix on offer, for randomly damaged prefabs, takes its problem away', async () => {
  const starter = await readStarter();
  const starterCatalog = createCatalog(starter.assets);
  const random = randomFrom(SEED);
  const originals = starter.prefabs.map((entry) => entry.prefab);
  const mutate = createMutator(originals, random);
  const tried = new Set();
  for (let run = 0; run < 1500; run++) {
    const { value, steps } = mutate(originals[random(originals.length)]);
    const { problems, fix } = withChecks(value, starterCatalog);
    const problem = problems().find(({ fix }) => fix);
    if (!problem) continue;
    const count = () => problems().filter(({ message }) => message === problem.message).length;
    const before = count();
    fix([problem]);
    expect(count(), `${problem.message} after ${steps}`).toBeLessThan(before);
    tried.add(problem.rule);
  }
  expect(tried.size).toBeGreaterThan(12);
});

it('does not add an option that is passed on, where empty differs from absent', () => {
  const chip = template('Chip', 'CONTENT', [], {
    jsx: '<Base variant={options.variant}>{options.text}</Base>',
  });
  const { problems, fix, json } = withChecks(
    prefab([component('Chip')]),
    createCatalog({ components: [chip], styles: [] }),
  );
  fix(problems());
  expect(json().structure[0].options.map(({ key }) => key)).toEqual(['text']);
  expect(problems()).toMatchObject([{ rule: 'option-not-supplied', fix: undefined }]);
});
