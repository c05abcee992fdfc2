import { describe, expect, it } from 'vitest';
import { component, prefab } from '../../../../testing/builders';
import { open } from '../../../../testing/samples';
import { dropPositionOnCanvas } from './drop-position';

const box = (x, y, width, height) => ({ x, y, width, height });

function scene({ isRow, children = ['A', 'B'] }) {
  const { doc, id, prefabId } = open(
    prefab([
      component(
        'Box',
        {},
        children.map((name) => component(name)),
      ),
    ]),
  );
  const outer = { id: id('Box'), box: box(0, 0, 200, 200) };
  const placed = children.map((name, index) => ({
    id: id(name),
    box: isRow ? box(index * 100, 0, 100, 200) : box(0, index * 100, 200, 100),
  }));
  const levels = [
    { ...outer, isRow, children: placed },
    { id: prefabId, box: box(0, 0, 800, 600), isRow: false, children: [outer] },
  ];
  return {
    boxId: outer.id,
    prefabId,
    levels,
    at: (x, y, takesDrops = true) =>
      dropPositionOnCanvas(doc.read, levels, { x, y }, () => takesDrops),
  };
}

describe('a drop on the canvas', () => {
  it('goes between the children of a row, with an upright line', () => {
    const { at, boxId } = scene({ isRow: true });
    expect(at(80, 20)).toEqual({ place: { parentId: boxId, index: 1 }, line: box(100, 0, 0, 200) });
    expect(at(20, 180).place.index).toBe(0);
  });

  it('goes between the children of a column, with a level line', () => {
    const { at, boxId } = scene({ isRow: false });
    expect(at(20, 180)).toEqual({
      place: { parentId: boxId, index: 2 },
      line: box(0, 200, 200, 0),
    });
  });

  it('goes beside a container at its edge, and beside a node that takes no children', () => {
    const { at, prefabId } = scene({ isRow: true });
    expect(at(50, 198).place).toEqual({ parentId: prefabId, index: 1 });
    expect(at(50, 50, false).place).toEqual({ parentId: prefabId, index: 0 });
  });

  it('goes inside an empty container', () => {
    const { at, boxId } = scene({ isRow: false, children: [] });
    expect(at(100, 100).place).toEqual({ parentId: boxId, index: 0 });
  });

  it('ignores nodes that the frame reports and the document lacks', () => {
    const { at, levels, boxId } = scene({ isRow: true });
    levels[0].children.unshift({ id: 'gone', box: box(170, 10, 20, 20) });
    levels.unshift({ id: 'gone', box: box(0, 0, 200, 200), isRow: false, children: [] });
    expect(at(180, 20).place).toEqual({ parentId: boxId, index: 2 });
  });
});
