// The files of a set's components and global interactions, as their author wrote them.
import { z } from 'zod';
import { startLinesSchema } from '../evaluate/source-types';
import { writtenFileSchema } from './set-source';

export const codeRoleSchema = z.enum(['component', 'interaction']);

export const codeFileSchema = writtenFileSchema.extend({
  role: codeRoleSchema,
  /** The name of the component or interaction. Absent while the file is broken. */
  name: z.string().optional(),
  starts: startLinesSchema.optional(),
});

export type CodeRole = z.infer<typeof codeRoleSchema>;
export type CodeFile = z.infer<typeof codeFileSchema>;

/** The list of a set's assets to which a file with this role contributes. */
export const listOf = (role: CodeRole): 'components' | 'interactions' => `${role}s`;
