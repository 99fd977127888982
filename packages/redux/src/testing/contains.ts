import { isObject, isPlainObject } from '@keytree/core';
import { hasProperty } from '../objects';
import { checkFinite, isEqual } from './equality';

/**
 * Tells whether a value contains an expected part: everything in `small` is at the same path in
 * `big`.
 *
 * A plain object may leave keys out, and an array may stop early. Any other value must be equal:
 * `NaN` equals `NaN`, and dates are compared by their time. A missing key is not `undefined`.
 *
 * @param big - The whole value, such as a computed state.
 * @param small - The part that is expected.
 * @returns Whether `big` contains `small`.
 * @throws `TypeError` on a cycle in `small`. `RangeError` past 500 levels or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { contains } from '@keytree/redux/testing';
 *
 * const state = { user: { id: 7, name: 'Ada' }, tags: ['new', 'admin'] };
 * contains(state, { user: { id: 7 }, tags: ['new'] }); // => true
 * contains(state, { tags: ['admin'] }); // => false
 * ```
 */
export function contains(big: unknown, small: unknown): boolean {
  checkFinite('contains', small);
  return holds(big, small);
}

function holds(big: unknown, small: unknown): boolean {
  if (Array.isArray(small)) {
    return (
      Array.isArray(big) &&
      big.length >= small.length &&
      [...small].every((item, index) => holds(big[index], item))
    );
  }
  if (!isPlainObject(small)) return isEqual(big, small);
  return (
    isObject(big) &&
    Object.entries(small).every(
      ([key, value]) => hasProperty(big, key) && holds((big as typeof small)[key], value),
    )
  );
}
