import { setOwn, type Key } from '@keytree/core';

export function hasOwn(object: object, key: Key): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** Whether an object has a key of its own or from its class. What all objects inherit is no data. */
export function hasKey(object: object, key: Key): boolean {
  return key in Object.prototype ? hasOwn(object, key) : key in object;
}

/** `Object.fromEntries`, which ES2018 lacks. */
export function fromEntries(entries: readonly (readonly [string, unknown])[]): object {
  const object = {};
  for (const [key, value] of entries) setOwn(object, key, value);
  return object;
}
