import { useEffect, useState, useSyncExternalStore } from 'react';
import type { Database } from '../../../sample-app/backend/database';
import type { SampleApp } from '../../../sample-app/sample-app';
import { describeError } from '../../../ui/ErrorBoundary';
import { sampleRecords } from './records';

/** Something read from the sample records, and read again when they change. Keep `read` stable. */
export function useFromRecords<Value>(
  app: SampleApp,
  read: (database: Database) => Value,
): { value?: Value; failure?: string } {
  const [records] = useState(sampleRecords);
  const snapshot = useSyncExternalStore(records.subscribe, () => records.snapshot);
  const [state, setState] = useState<{ value?: Value; failure?: string }>({});
  useEffect(() => {
    let isCurrent = true;
    records
      .databaseFor(app)
      .then((database) => isCurrent && setState({ value: read(database) }))
      .catch((error: unknown) =>
        setState({ failure: `The sample database could not be opened. ${describeError(error)}` }),
      );
    return () => {
      isCurrent = false;
    };
  }, [records, app, read, snapshot]);
  return state;
}
