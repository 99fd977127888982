import type { AnyPath } from '@keytree/core';
import { hasKey } from '../base/has-key';
import { keysOf } from '../base/keys-of';
import { readKey } from '../base/read-key';
import type { PathArgument, RootArgument } from '../generic/generic-root';

/**
 * `has(order, 'coupon.code')` tells whether an object has a property at a path, even one that holds
 * `undefined`. It sees the keys that `get` sees.
 *
 * All type parameters are inferred from the arguments, so never pass them; the last three only
 * matter inside a generic function.
 *
 * @param root - The object to look in.
 * @param path - A string such as `'lines[0].price'`, or an array of keys.
 * @returns Whether the key exists.
 * @throws `TypeError` for any other kind of path; `RangeError` for more than 500 keys.
 *
 * @example
 * ```ts
 * import { has } from '@keytree/access';
 *
 * has({ user: { name: 'Ann' } }, 'user.name'); // => true
 *
 * const scores: Record<string, number | undefined> = { red: undefined };
 * has(scores, 'red'); // => true
 * has(scores, 'toString'); // => false
 * ```
 */
export function has<
  TRoot,
  const TPath extends AnyPath,
  TShape = unknown,
  TBranded extends string = string,
  TFacts = unknown,
>(
  root: RootArgument<TRoot, TShape>,
  path: PathArgument<TRoot, TPath, TShape, TBranded, TFacts>,
): boolean;
export function has(root: unknown, path: AnyPath): boolean {
  const keys = keysOf('has', path);
  const lastKey = keys[keys.length - 1];
  return lastKey === undefined || hasKey(keys.slice(0, -1).reduce(readKey, root), lastKey);
}
