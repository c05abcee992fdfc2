// Imported first, so that the browser's other processes work on these while the editor's modules load.
import { startSpareFrame } from '../frame/host/frame';
import { storage } from './storage/database';

/** `prefab-editor test` serves the page with this mark. */
export const isForTrials = 'trials' in document.documentElement.dataset;

if (!isForTrials) {
  startSpareFrame('canvas');
  // Whoever needs it next tells of a failure.
  storage().catch(() => undefined);
}
