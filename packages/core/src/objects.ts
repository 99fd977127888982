/**
 * Tells whether a value is an object of any kind but a function.
 *
 * @param value - Anything.
 * @returns `true` for an object or an array, and `false` for `null`, a function or a primitive.
 *
 * @example
 * ```ts
 * import { isObject } from '@keytree/core';
 *
 * isObject({}); // => true
 * [{}, [], new Date(), null, isObject].map(isObject); // => [true, true, true, false, false]
 * ```
 */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/**
 * Tells whether a value is a plain object: a literal, parsed JSON, an object with no prototype or
 * a module namespace, from any realm.
 *
 * @param value - Anything.
 * @returns `false` for an array, a class instance, a built-in such as a `Date`, or a primitive.
 *
 * @example
 * ```ts
 * import { isPlainObject } from '@keytree/core';
 *
 * isPlainObject({ id: 7 }); // => true
 * [{}, Object.create(null), [], new Date()].map(isPlainObject); // => [true, true, false, false]
 * ```
 */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Each realm, such as an iframe, has its own `Object.prototype`, which itself has no prototype.
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/**
 * Sets an own property on an object that you are building, and treats `__proto__` as an ordinary
 * key.
 *
 * @param target - The object to change.
 * @param key - The name of the property.
 * @param value - What the property is to hold.
 *
 * @example
 * ```ts
 * import { setOwn } from '@keytree/core';
 *
 * const counts = {};
 * setOwn(counts, '__proto__', 1);
 * Object.keys(counts); // => ['__proto__']
 * ```
 */
export function setOwn(target: object, key: string | number, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else {
    (target as Record<string, unknown>)[key] = value;
  }
}
