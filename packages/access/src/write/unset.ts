import type { AnyPath, Key } from '@keytree/core';
import type { PassedPath, PathArgument, RootArgument } from '../paths/generic-root';
import { keysOf } from '../paths/keys-of';
import { hasOwnKey } from '../read/has-key';
import { readKey, type Container } from '../read/read-key';
import { checkWrite, checkNotRoot } from './check-write';
import { finishCopy, startCopy } from './copy';
import type { Unset } from './unset-type';
import { write } from './write';

const caller = 'unset';

/**
 * Returns a copy without the last key of a path; an array closes the gap. The copy shares all that
 * it did not touch, and if the key is absent, `root` itself comes back.
 *
 * @param root - The object to remove a key from. It is not changed.
 * @param path - A string such as `'user.token'`, or an array of keys.
 * @returns The copy, or `root`.
 * @throws `TypeError` for the empty path, and where `set` could not write the key.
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
  checkNotRoot(caller, keys, 'remove');
  const key = keys[keys.length - 1] as Key;
  const parentKeys = keys.slice(0, -1);
  const parent = parentKeys.reduce(readKey, root);
  if (!hasOwnKey(parent, key)) return root;

  checkWrite(caller, parent, keys, parentKeys.length);
  return write(caller, root, parentKeys, 0, copyWithout(parent, key));
}

function copyWithout(parent: Container, key: Key): Container {
  const copy = startCopy(parent);
  if (Array.isArray(copy)) Array.prototype.splice.call(copy, +key, 1);
  else Reflect.deleteProperty(copy, key);
  return finishCopy(copy, parent);
}
