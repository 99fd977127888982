/**
 * The most levels that a tree or a path may have.
 *
 * @example
 * ```ts
 * import { MAX_DEPTH } from '@keytree/core';
 *
 * MAX_DEPTH; // => 500
 * ```
 */
export const MAX_DEPTH = 500;

/**
 * The most values, branches and leaves together, that one walk or matrix may hold.
 *
 * @example
 * ```ts
 * import { MAX_VALUES } from '@keytree/core';
 *
 * MAX_VALUES; // => 5_000_000
 * ```
 */
export const MAX_VALUES = 5_000_000;
