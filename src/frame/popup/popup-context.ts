import { createContext, useContext } from 'react';
import {
  type AppAction,
  type Model,
  type SampleApp,
  type Staged,
  withStaged,
} from '../../sample-app/sample-app';
import type { Library, PopupRequest } from '../messages/popup-messages';

/** The sample app during one opening. What the pop-up creates is discarded unless the pop-up saves. */
export class Staging {
  readonly staged: Staged = { models: [], actions: [] };

  /** The names of the prefabs that the pop-up tried to clone. */
  readonly cloned = new Set<string>();
  readonly onPage: PopupRequest['onPage'];
  readonly form: PopupRequest['form'];
  private readonly base: SampleApp;
  hasEnded = false;

  constructor({ app, onPage, form }: PopupRequest) {
    this.base = app;
    this.onPage = onPage;
    this.form = form;
  }

  get app(): SampleApp {
    return withStaged(this.base, this.staged);
  }

  addModel(model: Model): void {
    this.staged.models.push(model);
  }

  addAction(action: AppAction): void {
    this.staged.actions.push(action);
  }
}

export const StagingContext = createContext<Staging | undefined>(undefined);

export function useStaging(): Staging {
  const staging = useContext(StagingContext);
  if (!staging) throw new Error('The pop-up kit works only inside a pop-up');
  return staging;
}

export const LibraryContext = createContext<Library>([]);

export const useLibrary = (): Library => useContext(LibraryContext);

export const useApp = (): SampleApp => useStaging().app;
