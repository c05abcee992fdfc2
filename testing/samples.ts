// Documents and sets to test on.
import { evaluateInThread } from '../src/cli/input/evaluate-in-thread';
import { openPath } from '../src/cli/input/open-path';
import { assemble, createDoc } from '../src/document/convert';
import { descendantsOf } from '../src/document/tree';
import { createCatalog } from '../src/prefab/catalog';
import { nodeLabel } from '../src/prefab/fields';
import { readSet } from '../src/set/read/read-set';
import { COMPONENTS } from './builders';

export * from './builders';

export const CATALOG = createCatalog({ components: COMPONENTS, styles: [] });

/** A document of one prefab, with its nodes reachable by label. */
export function open(value, isPartial = false) {
  const doc = createDoc('Set', [{ prefab: value, isPartial }]);
  const [prefabId] = doc.read.set().children;
  const outlineOf = (id) =>
    doc.read
      .content(id)
      .children.map((child) => {
        const inner = outlineOf(child);
        return nodeLabel(doc.read.node(child).fields) + (inner ? `(${inner})` : '');
      })
      .join(' ');
  return {
    doc,
    prefabId,
    id: (label) =>
      descendantsOf(doc.read, prefabId).find(({ fields }) => nodeLabel(fields) === label).id,
    edit: (change) => doc.change(change).result,
    json: () => assemble(doc.read, prefabId),
    outline: () => outlineOf(prefabId),
  };
}

export function inputFile(path, content) {
  const bytes =
    content instanceof Uint8Array
      ? content
      : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
  return { path, size: bytes.length, read: () => Promise.resolve(bytes) };
}

export function readFiles(files) {
  const inputs = Object.entries(files).map(([path, content]) => inputFile(path, content));
  return readSet('the pick', inputs, evaluateInThread);
}

export const STARTER = 'public/starter';

export const readStarter = () => openPath(STARTER);
