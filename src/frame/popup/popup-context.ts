import { createContext, useContext } from 'react';
import {
  type AppAction,
  type Model,
  type SampleApp,
  type Staged,
  withStaged,
} from '../../sample-app/sample-app';

/** The application during one opening. What the pop-up creates goes no further, unless it saves. */
export class Staging {
  readonly staged: Staged = { models: [], actions: [] };

  constructor(private readonly base: SampleApp) {}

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

export function useApp(): SampleApp {
  const staging = useContext(StagingContext);
  if (!staging) throw new Error('The pop-up kit works only inside a pop-up');
  return staging.app;
}
