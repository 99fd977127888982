// `diff` and `applyPatch` share this limit, so that a patch from the one passes the other.

/**
 * An insertion or a removal shifts the items after it, so many of them in a long array take quadratic
 * time. One patch may shift this many items, which takes a few seconds.
 */
export const MAX_SHIFTS = 2_000_000_000;
