// What `unflatten` and `parseForm` read: a `FormData`, a `URLSearchParams`, a `Map` or other pairs.
import { isObject } from '@keytree/core';

export type Entry = readonly [name: string, value: unknown];

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

export function assertEntry(
  caller: string,
  entry: unknown,
  position: number,
): asserts entry is Entry {
  if (!Array.isArray(entry) || typeof entry[0] !== 'string') {
    throw new TypeError(`${caller}: entry ${position} must be a pair of a string and a value.`);
  }
}
