import type { Key } from '@keytree/core';

/** Whether an object has a key of its own or from its class. What all objects inherit is no data. */
export function hasKey(object: object, key: Key): boolean {
  return key in Object.prototype ? Object.hasOwn(object, key) : key in object;
}
