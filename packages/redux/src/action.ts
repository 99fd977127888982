/**
 * Any Redux action: a string `type`, with an optional `payload`, `meta` and `error`.
 *
 * @example
 * ```ts
 * import type { Action } from '@keytree/redux';
 *
 * const isFailure = (action: Action): boolean => action.error !== undefined;
 * isFailure({ type: 'SAVE', error: true }); // => true
 * ```
 */
export type Action = { type: string; payload?: unknown; meta?: unknown; error?: unknown };

/** Anything with a string `type`, which is all that Redux requires of an action. */
export type Typed = { type: string };
