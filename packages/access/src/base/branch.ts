import { isPlainObject, type Key } from '@keytree/core';
import type { Container } from './read-key';

/** Whether a value is a part of the tree's structure, as it is in JSON, and not a leaf. */
export function isBranch(value: unknown): value is Container {
  return Array.isArray(value) || isPlainObject(value);
}

/** The indexes of an array, holes included, or the keys of any other object. */
export function childKeys(node: object): Iterable<Key> {
  return Array.isArray(node) ? Array.prototype.keys.call(node) : Object.keys(node);
}
