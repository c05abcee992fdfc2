import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Database } from '../../sample-app/backend/database';
import { readRecords } from '../../sample-app/backend/reading';
import { DEFAULT_APP } from '../../sample-app/default-app';
import { parseSampleRecords } from './sample-records';
import initSqlJs from 'sql.js';

const stored = JSON.parse(
  readFileSync('src/editor/storage/fixtures/sample-records-1.json', 'utf8'),
);

it('opens sample records of format 1', async () => {
  const database = new Database(await initSqlJs(), DEFAULT_APP, parseSampleRecords(stored));
  const modelId = DEFAULT_APP.models.find(({ name }) => name === 'Category').id;
  expect(readRecords(database, { modelId }).results).toMatchObject([{ id: 7, name: 'Kept' }]);
});

it('refuses those of a newer format', () => {
  expect(() => parseSampleRecords({ ...stored, format: 2 })).toThrow('newer');
});
