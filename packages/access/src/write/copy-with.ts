import type { Key } from '@keytree/core';
import type { Container } from '../read/read-key';

/** From about this many keys, engines keep an object as a hash table, and a spread is slow. */
const WIDE = 128;

/** A shallow copy of an object or an array, with the same prototype and one key changed. */
export function copyWith(node: Container, key: Key, value: unknown): Container {
  const copy = (Array.isArray(node) ? node.slice() : copyProperties(node)) as Container;
  // The prototype comes last, so that no setter of a class runs and reaches into shared state.
  copy[key] = value;
  const prototype = Object.getPrototypeOf(node) as object | null;
  return prototype === Object.getPrototypeOf(copy) ? copy : Object.setPrototypeOf(copy, prototype);
}

function copyProperties(node: Container): object {
  const keys = Object.keys(node);
  if (keys.length < WIDE || Object.getOwnPropertySymbols(node).length > 0) return { ...node };
  // With no prototype yet, even `__proto__` can be assigned.
  const copy = Object.create(null) as Container;
  for (const key of keys) copy[key] = node[key];
  return copy;
}
