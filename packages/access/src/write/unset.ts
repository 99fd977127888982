import type { AnyPath } from '@keytree/core';
import { keysOf } from '../base/keys-of';
import type { PassedPath, PathArgument, RootArgument } from '../generic/generic-root';
import { copyWithout, parentsOf } from './remove-path';
import type { Unset } from './unset-type';

const caller = 'unset';

/**
 * `unset(session, 'user.token')` returns a copy of an object without the property at a path. In an
 * array, the later items move up. The copy shares all that it did not touch, and if the key is
 * absent, `root` itself comes back.
 *
 * All type parameters are inferred from the arguments, so never pass them; the last three only
 * matter inside a generic function.
 *
 * @param root - The object to remove a key from. It is not changed.
 * @param path - A string such as `'user.token'`, or an array of keys.
 * @returns The copy, or `root`.
 * @throws `TypeError` for the empty path, a key of a built-in such as an `Error`, and an inherited
 * value that the object's `toJSON` would still give, as that of a Mongoose document does.
 *
 * @example
 * ```ts
 * import { unset } from '@keytree/access';
 *
 * unset({ user: { name: 'guest', token: 'x' } }, 'user.token'); // => { user: { name: 'guest' } }
 * unset({ tags: ['a', 'b', 'c'] }, 'tags[1]'); // => { tags: ['a', 'c'] }
 * ```
 */
export function unset<
  TRoot,
  const TPath extends AnyPath,
  TShape = unknown,
  TBranded extends string = string,
  TFacts = unknown,
>(
  root: RootArgument<TRoot, TShape>,
  path: PathArgument<TRoot, TPath, TShape, TBranded, TFacts>,
): Unset<TRoot, PassedPath<TPath, TBranded, TFacts>>;
export function unset(root: unknown, path: AnyPath): unknown {
  const keys = keysOf(caller, path);
  return copyWithout(caller, parentsOf(caller, root, keys), keys) ?? root;
}
