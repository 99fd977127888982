import { isObject, MAX_DEPTH } from '@keytree/core';
import { getOwn, isArrayOrPlainObject } from '../objects';

/**
 * Whether two actions carry the same argument. Actions that were replayed from JSON each hold a
 * copy of it, so arrays and plain objects are compared by their contents, and a date by its JSON.
 * An object that JSON cannot hold, such as a `File` or a `Map`, equals only itself.
 */
export function isSameArg(first: unknown, second: unknown, depth = 0): boolean {
  if (Object.is(first, second)) return true;
  // Two different circular arguments end here, since a reducer must not throw on them.
  if (depth > MAX_DEPTH) return false;
  const left = jsonValueOf(first);
  const right = jsonValueOf(second);
  if (!isArrayOrPlainObject(left) || !isArrayOrPlainObject(right)) return left === right;
  if (lengthOf(left) !== lengthOf(right)) return false;
  // JSON drops a property that is `undefined`, so a missing one counts as the same.
  const keys = Object.keys({ ...left, ...right });
  return keys.every((key) => isSameArg(getOwn(left, key), getOwn(right, key), depth + 1));
}

function jsonValueOf(value: unknown): unknown {
  const hasToJson = isObject(value) && typeof (value as Partial<Date>).toJSON === 'function';
  return hasToJson ? (value as Date).toJSON() : value;
}

/** An object has no length, so it never equals an array. */
function lengthOf(value: object): number | undefined {
  return Array.isArray(value) ? value.length : undefined;
}
