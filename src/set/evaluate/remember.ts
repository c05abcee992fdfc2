/**
 * Returns the result of `make`, possibly cached from an earlier run. So `make` must depend only on the texts in
 * `key`.
 */
export type Remember = (key: readonly string[], make: () => string) => string;

export const rememberNothing: Remember = (_, make) => make();
