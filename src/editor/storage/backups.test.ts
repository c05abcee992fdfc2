import { expect, it } from 'vitest';
import { prefab } from '../../../testing/builders';
import { createDoc, entryOf } from '../../document/convert';
import { restorePrefab } from '../../document/edits/prefabs';
import { parseDeletedPrefab } from './backups';
import { parseWorkspace, toWorkspace } from './workspace-file';
import deleted from './fixtures/deleted-prefab-1.json';
import workspace from './fixtures/workspace-1.json';
import { withCodeEdits } from '../../document/code-edit';
import withCode from './fixtures/workspace-1-code.json';
import withSource from './fixtures/workspace-2.json';

it.each([workspace, withSource])('opens workspace format $prefabEditorWorkspace whole', (file) => {
  expect(toWorkspace(parseWorkspace(file))).toEqual(file);
});

it.each([
  [{ prefabEditorWorkspace: 3 }, 'newer Prefab Editor (format 3)'],
  [{ assets: null }, 'damaged at assets'],
  [{ records: workspace.records.slice(0, -1) }, 'do not make a tree'],
])('refuses a workspace with %j', (change, message) => {
  expect(() => parseWorkspace({ ...workspace, ...change })).toThrow(message);
});

it('restores a deleted prefab of format 1, under a free name', () => {
  const doc = createDoc('Set', [{ prefab: prefab([], { name: 'Kept' }), isPartial: false }]);
  const { result } = doc.change((draft) => restorePrefab(draft, parseDeletedPrefab(deleted)));
  const restored = entryOf(doc.read, result).prefab;
  expect(restored.name).toBe('Kept 2');
  expect(JSON.stringify(restored)).toContain('Still here');
});

it('opens a workspace with edited code, a bundle entry and page files whole', () => {
  const { records, assets } = parseWorkspace(withCode);
  expect({ records, assets }).toEqual({ records: withCode.records, assets: withCode.assets });
  expect(withCodeEdits(assets, records[0].code).components).toMatchObject([{ jsx: '<p>New</p>' }]);
});
