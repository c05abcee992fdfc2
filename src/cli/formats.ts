// Kept separate from the commands, so that parsing the command line loads none of them.
export const CHECK_FORMATS = ['text', 'github', 'sarif'] as const;

export const EXPORT_FORMATS = ['resolved', 'bundle', 'sdk', 'classic'] as const;
