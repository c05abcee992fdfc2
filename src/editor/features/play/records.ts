// The open set's sample records. SQLite loads when they are first needed.
import { create } from 'zustand';
import { Database } from '../../../sample-app/backend/database';
import type { Snapshot } from '../../../sample-app/backend/snapshot';
import type { SampleApp } from '../../../sample-app/sample-app';
import { showToast } from '../../state/feedback';
import { describeStorageFailure } from '../../storage/autosave';
import { storage } from '../../storage/database';
import { loadSampleRecords, saveSampleRecords } from '../../storage/sample-records';
import { StoredSetError } from '../../storage/stored-set';
import { useWorkspace } from '../workspace/workspace';

async function loadEngine(): Promise<ConstructorParameters<typeof Database>[0]> {
  const [{ default: start }, { default: url }] = await Promise.all([
    import('sql.js/dist/sql-wasm-browser.js'),
    import('sql.js/dist/sql-wasm-browser.wasm?url'),
  ]);
  return start({ locateFile: () => url });
}

let engine: ReturnType<typeof loadEngine> | undefined;

/** Counts the changes to the records, for the screens that show them. */
export const useRecordsVersion = create(() => 0);

class RecordKeeper {
  private snapshot: Promise<Snapshot>;
  private open: { models: string; database: Database } | undefined;
  /** False when what is stored cannot be read, and so must be left alone. */
  private mayStore = true;

  constructor(readonly setId: string) {
    this.snapshot = storage()
      .then((stored) => loadSampleRecords(stored, setId))
      .catch((error: unknown) => {
        this.mayStore = false;
        if (error instanceof StoredSetError)
          showToast(`Fresh sample records are in use, and will not be saved: ${error.message}`);
        return {};
      });
  }

  async databaseFor(app: SampleApp): Promise<Database> {
    engine ??= loadEngine();
    const loaded = await engine.catch((error: unknown) => {
      engine = undefined;
      throw error;
    });
    const snapshot = await this.snapshot;
    const models = JSON.stringify(app);
    if (this.open?.models !== models) {
      this.open?.database.close();
      this.open = { models, database: new Database(loaded, app, snapshot) };
    }
    return this.open.database;
  }

  /** Tables of models that are gone stay, since Undo can bring those back. */
  async keep(database: Database): Promise<void> {
    const tables = database.snapshot();
    this.snapshot = this.snapshot.then((before) => ({ ...before, ...tables }));
    await this.store();
  }

  /** Without a snapshot, everything is generated again. */
  async reset(snapshot: Snapshot = {}): Promise<void> {
    this.snapshot = Promise.resolve(snapshot);
    this.open?.database.close();
    this.open = undefined;
    await this.store();
  }

  private async store(): Promise<void> {
    useRecordsVersion.setState((version) => version + 1, true);
    try {
      if (this.mayStore) await saveSampleRecords(await storage(), this.setId, await this.snapshot);
    } catch (error) {
      showToast(`The sample records could not be saved: ${describeStorageFailure(error)}`);
    }
  }
}

let keeper: RecordKeeper | undefined;

export function sampleRecords(): RecordKeeper {
  const setId = useWorkspace.getState().open?.id ?? '';
  if (keeper?.setId !== setId) keeper = new RecordKeeper(setId);
  return keeper;
}
