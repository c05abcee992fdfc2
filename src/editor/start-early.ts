// Imported first, so that the canvas frame and the database start while the editor's modules load.
import { startSpareFrame } from '../frame/host/frame';
import { storage } from './storage/database';

/** `prefab-editor test` serves the page with this mark. */
export const isForTrials = 'trials' in document.documentElement.dataset;

if (!isForTrials) {
  startSpareFrame('canvas');
  // A failure is reported by the next code that uses the storage.
  storage().catch(() => undefined);
}
