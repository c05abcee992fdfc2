/**
 * Gives what `make` gives, perhaps from an earlier run. So `make` must depend on nothing but the
 * texts in `key`.
 */
export type Remember = (key: readonly string[], make: () => string) => string;

export const rememberNothing: Remember = (_, make) => make();
