import { dotPath } from '../join-path';
import type { Key } from '../key';
import type { AnyPath } from '../types/follow';

/** A message shows at most this many characters from each end of a path. */
const SHOWN = 50;

/**
 * A path as a message shows it: in quotes, with each key escaped, and without its middle if it is long.
 * @internal
 */
export function quotePath(path: AnyPath): string {
  const text = typeof path === 'string' ? path : dotPath(path);
  return `"${text.length > 2 * SHOWN ? `${text.slice(0, SHOWN)}…${text.slice(-SHOWN)}` : text}"`;
}

/**
 * The error for a `subject`, such as a quoted path, that is over a `limit`, such as `'500 levels'`.
 * @internal
 */
export function overLimit(
  caller: string,
  subject: string,
  limit: string,
  remedy = 'Split the tree',
): RangeError {
  return new RangeError(`${caller}: ${subject} is over the limit of ${limit}. ${remedy}.`);
}

/**
 * The error for a cycle that closes at `keys`.
 * @internal
 */
export function circular(caller: string, keys: readonly Key[]): TypeError {
  return new TypeError(`${caller}: ${quotePath(keys)} is circular. Remove the cycle.`);
}
