import type { Key } from '../key';
import { isPlainObject } from '../objects';

/**
 * `Object.hasOwn`, which ES2018 lacks.
 * @internal
 */
export function hasOwn(object: object, key: Key): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/**
 * `'Number'`, `'Date'`, `'Map'` and so on, in any realm. A class instance is an `'Object'`.
 * @internal
 */
export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/**
 * Whether a value's keys are its contents: it is an array, a plain object or a class instance, and
 * not a built-in such as a date, a map or a typed array.
 * @internal
 */
export function hasDataKeys(value: unknown): value is object {
  return Array.isArray(value) || isPlainObject(value) || typeName(value) === 'Object';
}
