import { setOwn, type AnyPath, type Key } from '@keytree/core';
import type { PassedPath, PathArgument, RootArgument } from '../paths/generic-root';
import { keysOf } from '../paths/keys-of';
import { checkNoMorePaths, inheritedKey, jsonIgnores, parentsOf } from './check-removal';
import { finishCopy, startCopy } from './copy';
import type { Unset } from './unset-type';

const caller = 'unset';

/**
 * Returns a copy without the last key of a path; an array closes the gap. The copy shares all that
 * it did not touch, and if the key is absent, `root` itself comes back.
 *
 * @param root - The object to remove a key from. It is not changed.
 * @param path - A string such as `'user.token'`, or an array of keys.
 * @returns The copy, or `root`.
 * @throws `TypeError` for the empty path, a key of a built-in such as an `Error`, and a value that
 * would stay because it is inherited, as the fields of a Mongoose document are.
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
export function unset(root: unknown, path: AnyPath, ...surplus: unknown[]): unknown {
  checkNoMorePaths(caller, surplus);
  const keys = keysOf(caller, path);
  return parentsOf(caller, root, keys).reduceRight((child, parent, depth) => {
    const key = keys[depth] as Key;
    if (jsonIgnores(parent, key, child)) throw inheritedKey(caller, keys, depth);
    const copy = startCopy(parent);
    if (depth < keys.length - 1) setOwn(copy, key, child);
    else if (Array.isArray(copy)) Array.prototype.splice.call(copy, +key, 1);
    else Reflect.deleteProperty(copy, key);
    return finishCopy(copy, parent);
  }, root);
}
