// A shallow copy keeps its class. What writes to it runs no setter, method or constructor of that
// class, which could reach into shared state.
import { hasOwn, setSparse, type Key } from '@keytree/core';
import type { Container } from './read-key';

/** From about this many keys, engines keep an object as a hash table, and a spread is slow. */
const WIDE = 128;

/** A spread reserves a slot for each index up to the greatest, which is fine up to this many for each key. */
const SLOTS_PER_KEY = 16;

/** From about this id on, a store is usually a hash table. */
const SMALL_IDS = 10_000;

/** An object that has once had this index never reserves such slots. */
const HUGE_INDEX = 2 ** 30;

/** `key` is the one that is about to change, if there is just one. */
export function shallowCopy(node: Container, key?: Key): Container {
  const prototype = Object.getPrototypeOf(node) as object | null;
  if (!Array.isArray(node)) {
    const copy = copyFields(node, key);
    return prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype);
  }
  // `Array.prototype` is an array in every realm, and the prototype of a subclass is not.
  if (Array.isArray(prototype)) return node.slice() as object as Container;
  // On a subclass, `slice` would run the constructor and lose the fields.
  const copy = Object.setPrototypeOf([], null) as unknown[];
  copy.length = node.length;
  return Object.setPrototypeOf(Object.assign(copy, node), prototype);
}

/** An object literal with the properties of `node`. */
export function copyFields(node: Container, key?: Key): Container {
  // The fast route: a store with small ids is copied as one block, which takes less time than to list
  // its keys.
  if (mayBeIndex(key) && +key < SMALL_IDS && isCrowded(node, +key)) return { ...node };

  const keys = Object.keys(node);
  const isWide = keys.length >= WIDE;
  // Indexes are listed first.
  const isSparse =
    !isWide && mayBeIndex(keys[0]) && keys.some((name) => +name > SLOTS_PER_KEY * keys.length);
  if (!(isWide || isSparse) || Object.getOwnPropertySymbols(node).length > 0) return { ...node };
  // With no prototype yet, even `__proto__` can be assigned.
  const copy = Object.create(null) as Container;
  if (isSparse) {
    copy[HUGE_INDEX] = 0;
    Reflect.deleteProperty(copy, HUGE_INDEX);
  }
  for (const name of keys) copy[name] = node[name];
  return Object.setPrototypeOf(copy, Object.prototype) as Container;
}

/** A name is slow to convert to a number, and starts after the digits in ASCII. */
function mayBeIndex(key: Key | undefined): key is Key {
  return typeof key === 'string' ? key.charCodeAt(0) <= 0x39 : key !== undefined;
}

/** Whether an object has enough indexes around this one to be worth the slots that it needs. */
function isCrowded(node: Container, index: number): boolean {
  let missing = SLOTS_PER_KEY + index / SLOTS_PER_KEY;
  // The search goes both ways, and ends at the first wide gap.
  for (let step = 1, gap = 0; missing > 0 && gap < SLOTS_PER_KEY; step++) {
    const hits = Number(index + step in node) + Number(step <= index && index - step in node);
    gap = hits > 0 ? 0 : gap + 1;
    missing -= hits;
  }
  return missing <= 0;
}

/** Gives a copy an own property, even where its class has a getter or a setter. */
export function setInCopy(copy: Container, key: Key, value: unknown): void {
  if (hasOwn(copy, key)) copy[key] = value;
  else if (!(key in copy)) setSparse(copy, key, value);
  else
    Object.defineProperty(copy, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
}

/** `splice` on a copy. Without its class for the moment, that of a subclass runs no constructor. */
export function spliceCopy(
  copy: unknown[],
  index: number,
  gone: number,
  ...items: unknown[]
): void {
  const prototype = Object.getPrototypeOf(copy) as object | null;
  Object.setPrototypeOf(copy, Array.prototype).splice(index, gone, ...items);
  Object.setPrototypeOf(copy, prototype);
}
