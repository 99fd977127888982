import { MAX_DEPTH, overLimit, quotePath, type AnyPath } from '@keytree/core';
import { keysOf } from '../base/keys-of';
import { isPointer, parsePointer, pointerOf } from './pointer';

/**
 * Turns a JSON Pointer, such as the `path` of a patch's operation, into a path that `get` and `set` take.
 *
 * @param pointer - A string such as `'/lines/0/qty'`. The empty string is the root.
 * @returns The keys. A pointer does not tell an index from a name, so each is a string.
 * @throws `TypeError` for what is no pointer; `RangeError` for more than 500 keys.
 *
 * @example
 * ```ts
 * import { fromPointer } from '@keytree/access';
 *
 * fromPointer('/lines/0/qty'); // => ['lines', '0', 'qty']
 * ```
 */
export function fromPointer(pointer: string): string[] {
  const subject = (): string => (typeof pointer === 'string' ? quotePath(pointer) : 'the argument');
  if (!isPointer(pointer))
    throw new TypeError(`fromPointer: ${subject()} is no JSON Pointer. Write it as "/lines/0".`);
  const keys = parsePointer(pointer);
  if (keys.length > MAX_DEPTH)
    throw overLimit('fromPointer', subject(), `${MAX_DEPTH} levels`, 'Split the path');
  return keys;
}

/**
 * Turns a path into a JSON Pointer, for an operation that you write yourself.
 *
 * @param path - A string such as `'lines[0].qty'`, or an array of keys.
 * @returns The pointer, with `~` and `/` escaped in each key.
 * @throws `TypeError` for what is not a path; `RangeError` for more than 500 keys.
 *
 * @example
 * ```ts
 * import { toPointer } from '@keytree/access';
 *
 * toPointer('lines[0].qty'); // => '/lines/0/qty'
 * toPointer(['types', 'text/html']); // => '/types/text~1html'
 * ```
 */
export function toPointer(path: AnyPath): string {
  return pointerOf(keysOf('toPointer', path));
}
