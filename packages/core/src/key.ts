/**
 * One step of a path: a property name, or an array index.
 *
 * @example
 * ```ts
 * import { joinPath, type Key } from '@keytree/core';
 *
 * const keys: Key[] = ['rows', 0];
 * joinPath(keys); // => 'rows[0]'
 * ```
 */
export type Key = string | number;

/**
 * Tells whether a value can be a key in a path, which is a string or a number.
 *
 * @param value - Anything.
 * @returns Whether it is a string or a number.
 *
 * @example
 * ```ts
 * import { isKey } from '@keytree/core';
 *
 * isKey('id'); // => true
 * ['id', 0, null, ['id']].map(isKey); // => [true, true, false, false]
 * ```
 */
export function isKey(value: unknown): value is Key {
  return typeof value === 'string' || typeof value === 'number';
}

/**
 * Tells whether a key is an array index, such as `7` or `'7'`.
 * `'007'`, `-1` and an id with too many digits for a number are property names.
 *
 * @param key - A property name or a number.
 * @returns Whether it can be the index of an array.
 *
 * @example
 * ```ts
 * import { isIndex } from '@keytree/core';
 *
 * isIndex('7'); // => true
 * [7, '7', '007', -1].map(isIndex); // => [true, true, false, false]
 * ```
 */
export function isIndex(key: Key): boolean {
  const index = Number(key);
  // The fast route: a number need not be written out as text.
  return index >>> 0 === key || (/^\d+$/.test(`${key}`) && `${index}` === `${key}`);
}
