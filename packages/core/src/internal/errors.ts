import { dotPath } from '../join-path';
import type { Key } from '../key';
import type { AnyPath } from '../types/follow';

/**
 * A path as a message shows it: in quotes, with each key escaped, and cut to 50 characters at each end.
 * @internal
 */
export function quotePath(path: AnyPath): string {
  const text = typeof path === 'string' ? path : dotPath(path);
  const shown = text.length > 100 ? `${text.slice(0, 50)}…${text.slice(-50)}` : text;
  return `"${shown}"`;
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
