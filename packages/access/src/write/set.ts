import type { AnyPath, ValidPath } from '@keytree/core';
import { keysOf } from '../paths/keys-of';
import type { SetValue } from './set-value';
import { write } from './write';

/**
 * Returns a copy with a new value at a path. The copy shares all that it did not touch, and if
 * nothing changes, `root` itself comes back.
 *
 * A missing parent is created: an array before an index (`list[0]`), otherwise an object.
 * A function is an updater, which gets the old value; to store a function, return it from one.
 *
 * @throws `TypeError` for a write through a primitive or a built-in, a `__proto__` key, or an array
 * key that is no index; `RangeError` past a limit.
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
export function set<TRoot, const TPath extends AnyPath>(
  root: TRoot,
  path: ValidPath<TRoot, TPath>,
  value: SetValue<TRoot, TPath>,
): TRoot;
export function set(root: unknown, path: AnyPath, value: unknown): unknown {
  return write('set', root, keysOf('set', path), 0, value);
}
