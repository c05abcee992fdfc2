// The open set's sample records. SQLite is fetched when they are first needed.
import { createStore, type StoreApi } from 'zustand';
import { Database } from '../../../sample-app/backend/database';
import type { Snapshot } from '../../../sample-app/backend/snapshot';
import type { SampleApp } from '../../../sample-app/sample-app';
import { showToast } from '../../state/feedback';
import { describeStorageFailure } from '../../storage/autosave';
import { storage } from '../../storage/database';
import { loadSampleRecords, saveSampleRecords } from '../../storage/sample-records';
import { StoredSetError } from '../../storage/stored-set';
import { type OpenSet, useWorkspace } from '../workspace/workspace';

async function loadEngine(): Promise<ConstructorParameters<typeof Database>[0]> {
  const [{ default: start }, { default: url }] = await Promise.all([
    import('sql.js/dist/sql-wasm-browser.js'),
    import('sql.js/dist/sql-wasm-browser.wasm?url'),
  ]);
  return start({ locateFile: () => url });
}

class RecordKeeper {
  private readonly store: StoreApi<{ readonly snapshot: Promise<Snapshot> }>;
  private engine: ReturnType<typeof loadEngine> | undefined;
  private open: { models: string; database: Database } | undefined;
  /** False if the stored records cannot be read, so that they are not overwritten. */
  private mayStore = true;

  constructor(private readonly setId: string) {
    const snapshot = storage()
      .then((stored) => loadSampleRecords(stored, setId))
      .catch((error: unknown) => {
        this.mayStore = false;
        if (error instanceof StoredSetError)
          showToast(`Fresh sample records are in use, and will not be saved: ${error.message}`);
        return {};
      });
    this.store = createStore(() => ({ snapshot }));
  }

  /** A new promise after each change to the records. */
  get snapshot(): Promise<Snapshot> {
    return this.store.getState().snapshot;
  }

  readonly subscribe = (listener: () => void): (() => void) => this.store.subscribe(listener);

  loadEngine(): ReturnType<typeof loadEngine> {
    return (this.engine ??= loadEngine().catch((error: unknown) => {
      this.engine = undefined;
      throw error;
    }));
  }

  async databaseFor(app: SampleApp): Promise<Database> {
    const loaded = await this.loadEngine();
    const snapshot = await this.snapshot;
    const models = JSON.stringify(app.models);
    // Reuse the open database if it starts with these models. It may also have those of a page's pop-ups.
    if (!this.open?.models.startsWith(models.slice(0, -1))) {
      this.open?.database.close();
      this.open = { models, database: new Database(loaded, app, snapshot) };
    }
    // Pages share the tables but differ in their actions, so update all of the app except its models.
    const { schema } = this.open.database;
    schema.app = { ...app, models: schema.app.models };
    return this.open.database;
  }

  /** Stores the records. Keeps the tables of deleted models, since Undo can bring those models back. */
  async keep(database: Database): Promise<void> {
    const tables = database.snapshot();
    await this.save(this.snapshot.then((before) => ({ ...before, ...tables })));
  }

  /** Without a snapshot, everything is generated again. */
  async reset(snapshot: Snapshot = {}): Promise<void> {
    this.open?.database.close();
    this.open = undefined;
    await this.save(Promise.resolve(snapshot));
  }

  private async save(snapshot: Promise<Snapshot>): Promise<void> {
    this.store.setState({ snapshot });
    try {
      if (this.mayStore) await saveSampleRecords(await storage(), this.setId, await this.snapshot);
    } catch (error) {
      showToast(`The sample records could not be saved: ${describeStorageFailure(error)}`);
    }
  }
}

const keepers = new WeakMap<OpenSet, RecordKeeper>();

export function sampleRecords(): RecordKeeper {
  const { open } = useWorkspace.getState();
  if (!open) throw new Error('No set is open');
  const keeper = keepers.get(open) ?? new RecordKeeper(open.id);
  keepers.set(open, keeper);
  return keeper;
}
