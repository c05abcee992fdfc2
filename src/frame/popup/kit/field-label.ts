import { createContext, useContext } from 'react';

export const FieldLabelContext = createContext<string | undefined>(undefined);

/** A control's accessible name: the label of the field around it. */
export const useFieldLabel = (fallback: string): string =>
  useContext(FieldLabelContext) ?? fallback;
