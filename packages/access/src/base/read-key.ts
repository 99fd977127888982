import { hasOwn, type Key } from '@keytree/core';

/** An object or a function: anything whose keys can be read. */
export type Container = Record<Key, unknown>;

export function isContainer(value: unknown): value is Container {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/**
 * One step of a read. It sees what `?.` sees in an object, except the inherited functions and the
 * inherited `__proto__`, through which a path could reach a prototype.
 */
export function readKey(node: unknown, key: Key): unknown {
  if (!isContainer(node)) return undefined;
  // The fast route: an engine reads an index faster in an expression that is never given a string
  // key.
  const value =
    typeof key === 'number' ? node[+key]
    : key !== '__proto__' || hasOwn(node, key) ? node[key]
    : undefined;
  return typeof value === 'function' && !hasOwn(node, key) ? undefined : value;
}
