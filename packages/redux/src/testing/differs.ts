import { isPlainObject, setOwn } from '@keytree/core';
import { getOwn } from '../objects';
import { checkFinite, isEqual } from './equality';

/**
 * Tells whether a state differs from an earlier one by exactly the given changes.
 *
 * @param final - The value afterwards.
 * @param initial - The value before.
 * @param changes - What should have changed. Plain objects are merged at every depth. Any other
 * value, an array or `undefined` included, replaces what was there.
 * @returns Whether the two differ by exactly those changes.
 * @throws `TypeError` on a cycle in `initial` or `changes`.
 * `RangeError` past 500 levels or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { differs } from '@keytree/redux/testing';
 *
 * const before = { page: 1, filter: { text: '', tags: ['new'] } };
 * const after = { page: 1, filter: { text: '', tags: [] } };
 * differs(after, before, { filter: { tags: [] } }); // => true
 * differs(after, before, { page: 1 }); // => false
 * ```
 */
export function differs(final: unknown, initial: unknown, changes: unknown): boolean {
  checkFinite('differs', initial);
  checkFinite('differs', changes);
  return isEqual(final, merge(initial, changes));
}

function merge(initial: unknown, changes: unknown): unknown {
  if (!isPlainObject(initial) || !isPlainObject(changes)) return changes;
  const merged = { ...initial };
  for (const [key, change] of Object.entries(changes)) {
    setOwn(merged, key, merge(getOwn(initial, key), change));
  }
  return merged;
}
