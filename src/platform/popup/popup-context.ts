import { createContext, useContext } from 'react';
import type { SampleApp } from '../../sample-app/sample-app';

export interface PopupEnvironment {
  readonly app: SampleApp;
}

export const PopupContext = createContext<PopupEnvironment | undefined>(undefined);

export function usePopup(): PopupEnvironment {
  const environment = useContext(PopupContext);
  if (!environment) throw new Error('The pop-up kit works only inside a pop-up');
  return environment;
}
