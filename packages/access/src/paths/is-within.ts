import { startsWithPattern, type AnyPath } from '@keytree/core';
import { keysOf } from '../base/keys-of';
import { parsePattern } from '../patterns/pattern';

/**
 * Tells whether a path is at or below a pattern. It compares keys, so `lines[0]` and `lines.0` are
 * the same, and `lines` does not hold `linesTotal`.
 *
 * @param path - A string or an array of keys. A `*` in it is a key like any other.
 * @param pattern - A string in which a bare `*` stands for any one key, or an array of keys.
 * @returns Whether the path starts with the keys of the pattern.
 * @throws `TypeError` if either is not a path; `RangeError` for more than 500 keys.
 *
 * @example
 * ```ts
 * import { isWithin } from '@keytree/access';
 *
 * isWithin('lines[0].qty', 'lines.*'); // => true
 * isWithin('lines[0].qty', 'lines.0.qty'); // => true
 * isWithin('lines', 'lines.*'); // => false
 * ```
 */
export function isWithin(path: AnyPath, pattern: AnyPath): boolean {
  return startsWithPattern(keysOf('isWithin', path), parsePattern('isWithin', pattern));
}
