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
 * Tells whether a value can be a step of a path.
 *
 * @example
 * ```ts
 * import { isKey } from '@keytree/core';
 *
 * ['id', 0, null, ['id']].map(isKey); // => [true, true, false, false]
 * ```
 */
export function isKey(value: unknown): value is Key {
  return typeof value === 'string' || typeof value === 'number';
}

/**
 * Tells whether a key is a whole number from 0 up, spelt as JavaScript spells it.
 * Any other digits (`'007'`, an id too long for a number) name a property.
 *
 * @example
 * ```ts
 * import { isIndex } from '@keytree/core';
 *
 * [7, '7', '007', -1].map(isIndex); // => [true, true, false, false]
 * ```
 */
export function isIndex(key: Key): boolean {
  return /^\d+$/.test(`${key}`) && `${+key}` === `${key}`;
}
