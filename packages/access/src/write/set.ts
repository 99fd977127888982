import type { AnyPath } from '@keytree/core';
import { keysOf } from '../base/keys-of';
import type { PathArgument, RootArgument } from '../generic/generic-root';
import type { ValueArgument } from '../generic/set-value';
import { write } from './write';

/**
 * `set(cart, 'lines[0].count', 5)` returns a copy of an object with a new value at a path. The copy
 * shares all that it did not touch, and if nothing changes, `root` itself comes back.
 *
 * A missing parent is created: an array before an index (`list[0]`), otherwise an object.
 * A function is an updater, which gets the old value; to store a function, return it from one.
 *
 * All type parameters are inferred from the arguments, so never pass them; the last three only
 * matter inside a generic function.
 *
 * @param root - The object to change a copy of.
 * @param path - A string such as `'lines[0].count'`, or an array of keys.
 * @param value - The new value, or a function from the old value to the new one.
 * @returns The copy, or `root`.
 * @throws `TypeError` for a write through a primitive or a built-in, a `__proto__` key, or an array
 * key that is not an index; `RangeError` for more than 500 keys, or an index more than 10,000 past
 * the end of its array.
 *
 * @example
 * ```ts
 * import { set } from '@keytree/access';
 *
 * const cart = { lines: [{ count: 1 }] };
 * set(cart, 'lines[0].count', 5); // => { lines: [{ count: 5 }] }
 * set(cart, 'lines[0].count', (count = 0) => count + 1); // => { lines: [{ count: 2 }] }
 * ```
 */
export function set<
  TRoot,
  const TPath extends AnyPath,
  TShape = unknown,
  TBranded extends string = string,
  TFacts = unknown,
>(
  root: RootArgument<TRoot, TShape>,
  path: PathArgument<TRoot, TPath, TShape, TBranded, TFacts>,
  value: ValueArgument<TRoot, TPath, TShape, TBranded, TFacts>,
): TRoot;
export function set(root: unknown, path: AnyPath, value: unknown): unknown {
  return write('set', root, keysOf('set', path), 0, value);
}
