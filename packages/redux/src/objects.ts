import { hasOwn, isPlainObject, setOwn, type Key } from '@keytree/core';

/** The value of an own property, or `undefined` if there is none. */
export function getOwn(object: object, key: Key): unknown {
  return hasOwn(object, key) ? (object as Record<Key, unknown>)[key] : undefined;
}

/**
 * Whether an object has a property of its own or from its class. Those that every object inherits,
 * such as `toString`, do not count.
 */
export function hasProperty(object: object, key: Key): boolean {
  return key in Object.prototype ? hasOwn(object, key) : key in object;
}

export function isArrayOrPlainObject(value: unknown): value is object {
  return Array.isArray(value) || isPlainObject(value);
}

/** `Object.fromEntries`, which ES2018 lacks. */
export function fromEntries(entries: readonly (readonly [string, unknown])[]): object {
  const object = {};
  for (const [key, value] of entries) setOwn(object, key, value);
  return object;
}
