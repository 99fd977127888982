import { dotPath } from '../join-path';
import type { Key } from '../key';
import type { AnyPath } from '../types/follow';

/**
 * A path as a message shows it: in quotes, with each key escaped, and cut to 50 characters at each end.
 * @internal
 */
export function quotePath(path: AnyPath): string {
  const text = typeof path === 'string' ? path : dotPath(path);
  return `"${text.replace(/^([\s\S]{50})[\s\S]+([\s\S]{50})$/, '$1…$2')}"`;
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
