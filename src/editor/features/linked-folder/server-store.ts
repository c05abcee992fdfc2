import { create } from 'zustand';
import type { Conflict, FolderSync } from './folder-sync';
import type { Call } from './server-client';

export interface Serving {
  readonly url: string;
  /** While there are any, the bundle from before them is served, if there was one. */
  readonly errors: number;
  readonly hasBundle: boolean;
}

interface Server {
  /** There when the editor was started from the command line. */
  readonly call?: Call;
  /** Whether a command is at work that could install packages. */
  readonly canInstall?: boolean;
  /** The id of the linked folder's set, open or not. */
  readonly linkedSetId?: string;
  /** What `--base` gave. */
  readonly basePath?: string;
  /** There while the open set is the linked folder's. */

  readonly sync?: FolderSync;
  readonly conflicts: readonly Conflict[];
  /** Why the folder is not followed at the moment. */
  readonly trouble?: string;
  readonly serving?: Serving;
  /** Ends the handing over of each edit's bundle. */
  readonly stopFeeding?: () => void;
  readonly dialog?: 'serve';
}

export const useServer = create<Server>(() => ({ conflicts: [] }));
