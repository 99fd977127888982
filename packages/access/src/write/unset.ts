import type { AnyPath, BuiltIn, Key, PathKeys, ValidPath } from '@keytree/core';
import { checkWrite } from './check-write';
import { copyWith } from './copy-with';
import { keysOf } from '../paths/keys-of';
import { hasOwn, isContainer, readKey, type Container } from '../read/read-key';
import { write } from './write';

const caller = 'unset';

/**
 * Returns a copy without the last key of a path; an array closes the gap. The copy shares all that
 * it did not touch, and if the key is absent, `root` itself comes back.
 *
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
export function unset<TRoot, const TPath extends AnyPath>(
  root: TRoot,
  path: ValidPath<TRoot, TPath>,
): Unset<TRoot, TPath>;
export function unset(root: unknown, path: AnyPath): unknown {
  const keys = keysOf(caller, path);
  const key = keys[keys.length - 1];
  if (key === undefined) {
    throw new TypeError(`${caller}: cannot remove the root. Pass a path of at least one key.`);
  }
  const parentKeys = keys.slice(0, -1);
  const parent = parentKeys.reduce(readKey, root);
  if (!isContainer(parent) || !hasOwn(parent, key)) return root;

  checkWrite(caller, parent, keys, parentKeys.length);
  return write(caller, root, parentKeys, 0, copyWithout(parent, key));
}

function copyWithout(parent: Container, key: Key): Container {
  const copy = copyWith(parent, key, undefined);
  if (Array.isArray(copy)) copy.splice(+key, 1);
  else Reflect.deleteProperty(copy, key);
  return copy;
}

/**
 * What `unset` returns for a `TRoot` and a `TPath`.
 *
 * @example
 * ```ts
 * import type { Unset } from '@keytree/access';
 *
 * type Session = { user: { name: string; token: string } };
 * const shown: Unset<Session, 'user.token'> = { user: { name: 'guest' } };
 * ```
 */
export type Unset<TRoot, TPath extends AnyPath> =
  // Both are named here so that this type keeps its name while either is generic.
  [TRoot, PathKeys<TPath>] extends [unknown, infer TKeys] ? Without<TRoot, TKeys> : never;

/** A type that allows the key to be absent already is kept as it is, name and all. */
type Without<TRoot, TKeys> =
  TKeys extends unknown ?
    Remove<TRoot, TKeys> extends TRoot ?
      TRoot
    : Remove<TRoot, TKeys>
  : never;

type Remove<TNode, TKeys> =
  unknown extends TNode ? TNode
  : TNode extends BuiltIn ? TNode
  : TNode extends object ?
    TKeys extends [infer TKey] ? RemoveKey<TNode, TKey>
    : TKeys extends [infer TKey, ...infer TRest] ?
      { [K in keyof TNode]: RemoveBelow<TNode[K], Matches<K, TKey>, TRest> }
    : TNode
  : TNode;

type RemoveBelow<TValue, TMatches, TRest> = TMatches extends true ? Remove<TValue, TRest> : TValue;

type RemoveKey<TNode, TKey> =
  // Closing the gap moves a tuple's items, so their positions are forgotten.
  TNode extends readonly unknown[] ?
    TNode extends unknown[] ?
      TNode[number][]
    : readonly TNode[number][]
  : { [K in keyof TNode as Matches<K, TKey> extends true ? never : K]: TNode[K] };

/** Whether a declared key is the one in the path: `boolean` where either stands for many. */
type Matches<TDeclared, TKey> =
  TDeclared extends Key ?
    TKey extends `${TDeclared}` ?
      Record<never, never> extends Record<TDeclared, 0> ?
        boolean
      : true
    : `${TDeclared}` extends TKey ? boolean
    : false
  : false;
