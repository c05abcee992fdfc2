/** A call that cannot be carried out. The message is fit to show. */
export class UsageError extends Error {}

export const EXIT = { fine: 0, problems: 1, unusable: 2 };
