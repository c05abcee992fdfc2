import { describe, expect, it } from 'vitest';
import { component, partial, prefab, wrapper } from '../../../testing/builders';
import { CATALOG, open } from '../../../testing/samples';
import { nodeLabel } from '../../prefab/fields';
import { assemble } from '../convert';
import { isContainer, nearestPlace, payloadOf, whyRefused } from './rules';
import { dropAt, visibleRows } from './tree-rows';

const { doc, id, prefabId } = open(
  prefab([
    component('Box', {}, [
      component('Row', {}, [component('Column'), wrapper([], [component('Button')])]),
    ]),
    component('Text'),
    partial(),
  ]),
);
const nameOf = (recordId) =>
  recordId === prefabId ? 'root' : nodeLabel(doc.read.node(recordId).fields);

describe('a drop', () => {
  const refusal = (payload, parent) => whyRefused(doc.read, CATALOG, payload, id(parent));
  const moving = (label) => payloadOf([assemble(doc.read, id(label))], id(label));

  it('is never allowed into its own subtree or a Partial', () => {
    expect(refusal(moving('Box'), 'Column')).toMatchObject({
      canOverride: false,
      reason: expect.stringMatching(/itself/),
    });
    expect(refusal(moving('Text'), 'Partial')).toMatchObject({
      canOverride: false,
      reason: expect.stringMatching(/Partial/),
    });
  });

  it('follows allowedTypes through wrappers on both sides, and can be overridden', () => {
    const refused = { canOverride: true, reason: 'Row takes only Column, not Text' };
    expect(refusal(moving('Text'), 'Wrapper')).toEqual(refused);
    expect(refusal(payloadOf([wrapper([], [component('Text')])]), 'Row')).toEqual(refused);
    expect(refusal(payloadOf([wrapper([], [])]), 'Text')?.reason).toBe('Text takes no children');
    expect(refusal(moving('Text'), 'Column')).toBeUndefined();
  });

  it('may reorder a child that is already where it is not allowed', () => {
    expect(refusal(moving('Button'), 'Row')).toBeUndefined();
  });

  it('keeps Partials out of a partial prefab', () => {
    const inPartial = open(prefab([]), true);
    expect(
      whyRefused(
        inPartial.doc.read,
        CATALOG,
        payloadOf([wrapper([], [partial()])]),
        inPartial.prefabId,
      )?.canOverride,
    ).toBe(false);
  });

  it('without a drag goes to the nearest place that fits', () => {
    expect(nearestPlace(doc.read, CATALOG, payloadOf([component('Text')]), id('Button'))).toEqual({
      parentId: id('Box'),
      index: 1,
    });
  });
});

describe('a point on the rows', () => {
  const landing = (row, depth, closed = [], dragged = undefined) => {
    const rows = visibleRows(doc.read, prefabId, new Set(closed.map(id)));
    const drop = dropAt(rows, prefabId, { row, depth }, (each) =>
      each === (dragged && id(dragged))
        ? 'dragged'
        : isContainer(CATALOG, doc.read.node(each))
          ? 'container'
          : 'solid',
    );
    return `${nameOf(drop.place.parentId)}[${drop.place.index}] line ${drop.gap}/${drop.depth}`;
  };

  it.each([
    ['above everything', -1, 9, 'root[0] line 0/0'],
    ['on an open row', 0.5, 9, 'Box[1] line 5/1'],
    ['under an open row', 0.9, 9, 'Box[0] line 1/1'],
    ['on an empty container', 2.5, 0, 'Column[0] line 3/3'],
    ['under an empty container', 2.9, 9, 'Row[1] line 3/2'],
    ['where several containers end, far right', 4.9, 9, 'Wrapper[1] line 5/3'],
    ['there, further left', 5.1, 2.5, 'Row[2] line 5/2'],
    ['there, far left', 4.9, -3, 'root[1] line 5/0'],
    ['in the middle of a leaf', 5.5, 9, 'root[2] line 6/0'],
    ['below everything', 20, 9, 'root[3] line 7/0'],
  ])('%s', (_, row, depth, expected) => {
    expect(landing(row, depth)).toBe(expected);
  });

  it('on the dragged row itself stays put, or outdents to the left', () => {
    expect(landing(3.5, 9, [], 'Wrapper')).toBe('Row[2] line 5/2');
    expect(landing(3.5, 1, [], 'Wrapper')).toBe('Box[1] line 5/1');
  });

  it('on a closed row goes after its hidden children', () => {
    expect(landing(1.5, 9, ['Row'])).toBe('Row[2] line 2/2');
  });
});
