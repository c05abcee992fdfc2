// Schemas of option values. The build does not validate these, so they are used only for reading.
import { z } from 'zod';
import { anything, text } from './primitives';

/** Points at a property, a page, an action or a variable of the application. */
export const referenceSchema = z.object({
  /** One id, or the path of ids to a property. */
  id: anything,
  type: text,
  name: text,
  useKey: text,
  format: text,
  pageId: text,
  /** For a relation as the source of a list: the model at its other end. */
  contextModelId: text,
  endpointId: anything,
  params: anything,
  ref: z.object({ value: text }),
});

/** The value of an ADD_CHILD or RECONFIGURE option. */
export const templatesSchema = z.object({
  children: z.array(z.unknown()),
  addChildWizardType: text,
  reconfigureWizardType: text,
});
