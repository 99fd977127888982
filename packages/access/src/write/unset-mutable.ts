import type { AnyPath, Key } from '@keytree/core';
import { keysOf } from '../base/keys-of';
import type { Container } from '../base/read-key';
import type { PassedPath, PathArgument, RootArgument } from '../generic/generic-root';
import { cannotMutate, checkNotInherited, checkNotPrototype, descriptorOf } from './check-mutation';
import { inheritedJson } from './check-removal';
import { removeKeys } from './remove-keys';
import { copyWithout, parentsOf } from './remove-path';
import type { Unset } from './unset-type';

const caller = 'unsetMutable';

/**
 * `unsetMutable(post, 'tags[0]')` removes the property or array item at a path by changing the
 * object in place. It follows the rules of `unset`, and a call that throws has changed nothing.
 *
 * All type parameters are inferred from the arguments, so never pass them; the last three only
 * matter inside a generic function.
 *
 * @param root - The object to change: plain data, an Immer draft or reactive state.
 * @param path - A string such as `'tags[0]'`, or an array of keys.
 * @returns `root`.
 * @throws What `unset` throws, and a `TypeError` for a frozen or sealed object, or a removal that
 * would change a prototype.
 *
 * @example
 * ```ts
 * import { unsetMutable } from '@keytree/access';
 *
 * const post = { tags: ['old', 'new'] };
 * unsetMutable(post, 'tags[0]');
 * post; // => { tags: ['new'] }
 * ```
 */
export function unsetMutable<
  TRoot,
  const TPath extends AnyPath,
  TShape = unknown,
  TBranded extends string = string,
  TFacts = unknown,
>(
  root: RootArgument<TRoot, TShape>,
  path: PathArgument<TRoot, TPath, TShape, TBranded, TFacts>,
): Unset<TRoot, PassedPath<TPath, TBranded, TFacts>>;
export function unsetMutable(root: unknown, path: AnyPath): unknown {
  const keys = keysOf(caller, path);
  const parents = parentsOf(caller, root, keys);
  const last = keys.length - 1;
  const [parent, key] = [parents[last], keys[last] as Key];
  if (!parent) return root;

  parents.forEach((node, depth) => checkNotInherited(caller, node, keys, depth));
  // Deleting a getter may leave its data where `toJSON` still finds it. `copyWithout` throws for
  // that, so it is run as a check, unless the JSON holds the very object that changes.
  const isInJson = (child: Container, depth: number): boolean =>
    inheritedJson(parents[depth] as Container, keys[depth] as Key) === child;
  if (descriptorOf(parent, key)?.get && !parents.slice(1).some(isInJson))
    copyWithout(caller, parents, keys);
  checkNotPrototype(caller, parent, keys, last);
  if (!remove(parent, key)) throw cannotMutate(caller, keys, last, 'is frozen or read-only');
  return root;
}

/** Returns `false`, with nothing changed, if the key cannot be removed. */
function remove(parent: Container, key: Key): boolean {
  if (!Array.isArray(parent)) return Reflect.deleteProperty(parent, key);
  if (!canCloseGap(parent, +key)) return false;
  // Reactive libraries report a `splice` as one change. On a subclass it would run the constructor.
  if (Array.isArray(parent.constructor?.prototype)) parent.splice(+key, 1);
  else removeKeys(parent, [key]);
  return true;
}

/** `splice` moves the items one by one, so on a locked array it would fail halfway. */
function canCloseGap(list: unknown[], gap: number): boolean {
  for (let index = gap; index < list.length; index++) {
    const item = Object.getOwnPropertyDescriptor(list, index);
    const isLocked =
      item ? !item.configurable || item.writable === false : !Object.isExtensible(list);
    if (isLocked) return false;
  }
  return Object.getOwnPropertyDescriptor(list, 'length')?.writable !== false;
}
