import type { Completion } from '@codemirror/autocomplete';

export const describedCompletions = (names: Record<string, string>, type: string): Completion[] =>
  Object.entries(names).map(([label, info]) => ({ label, type, info: info || undefined }));

export const plainCompletions = (labels: readonly string[], type: string): Completion[] =>
  labels.map((label) => ({ label, type }));
