import { create } from 'zustand';
import type { Conflict, FolderSync } from './folder-sync';
import type { Call } from './server-client';

export interface Serving {
  readonly url: string;
  /** While the set has errors, the last good bundle is served, if there is one. */
  readonly errors: number;
  readonly hasBundle: boolean;
}

interface Server {
  /** Set if the editor was started from the command line. */
  readonly call?: Call;
  /** Whether the running command can install packages. */
  readonly canInstall?: boolean;
  /** The id of the linked folder's set, open or not. */
  readonly linkedSetId?: string;
  /** The value of `--base`. */
  readonly basePath?: string;
  /** Set while the open set is the linked folder's. */

  readonly sync?: FolderSync;
  readonly conflicts: readonly Conflict[];
  /** Why the folder is not followed at the moment. */
  readonly trouble?: string;
  readonly serving?: Serving;
  /** Stops sending a bundle to the server after each edit. */
  readonly stopFeeding?: () => void;
  readonly dialog?: 'serve';
}

export const useServer = create<Server>(() => ({ conflicts: [] }));
