import { isObject, markWildcards, parsePath, quotePath, startsWithPattern } from '@keytree/core';
import type { Action } from '../action';
import { typeOfCreator } from '../creators/creator';
import type { Guard, NodesAt, PicksSomething } from './matched';
import { visitActionLeaves } from './thunk-branch';

const caller = 'matchTypes';

/**
 * A type guard for the actions that a pattern picks from a tree, as `matchTypes` returns it.
 *
 * @example
 * ```ts
 * import { matchTypes, type TypeMatcher } from '@keytree/redux';
 *
 * const isSave: TypeMatcher<{ save: 'SAVE' }> = matchTypes({ save: 'SAVE' });
 * ```
 */
export type TypeMatcher<TTree, TPattern extends string | undefined = undefined> =
  // This conditional makes `tsc` write the type by name in a generic caller's declarations.
  [TTree, TPattern] extends [unknown, unknown] ? Guard<NodesAt<TTree, TPattern>> : never;

/**
 * Makes a type guard for the actions of a mirror, a matrix, a creator tree or a list.
 *
 * A `requestThunk` is a branch of `request`, `success` and `failure`, and Redux Toolkit's async
 * thunk is a branch of `pending`, `fulfilled` and `rejected`.
 *
 * @param tree - Action types, creators and thunks, in plain objects and arrays.
 * @param pattern - A path of keys, in which `*` stands for any one key and `\*` is the key `*`. A
 * pattern that ends on a branch picks every leaf below it. Without one, the whole tree is picked.
 * @returns A function that tells whether a value is an action of one of the picked types.
 * @throws `TypeError` if the pattern picks nothing, or picks a leaf that is not a string or a
 * creator, and on a cycle. `RangeError` past 500 levels or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { matchTypes } from '@keytree/redux';
 *
 * const Api = {
 *   load: { success: 'load.success', failure: 'load.failure' },
 *   save: { success: 'save.success', failure: 'save.failure' },
 * };
 * const isApiAction = matchTypes(Api);
 * isApiAction({ type: 'load.success' }); // => true
 *
 * const isFailure = matchTypes(Api, '*.failure');
 * isFailure({ type: 'save.failure' }); // => true
 * isFailure({ type: 'save.success' }); // => false
 * ```
 */
export function matchTypes<
  const TTree extends object,
  TPattern extends string | undefined = undefined,
>(tree: TTree, pattern?: TPattern & PicksSomething<TTree, TPattern>): TypeMatcher<TTree, TPattern>;
export function matchTypes(tree: unknown, pattern?: string): (action: unknown) => boolean {
  if (pattern !== undefined && typeof pattern !== 'string') {
    throw new TypeError(`${caller}: the pattern must be a string, such as "*.failure".`);
  }
  const wanted = pattern === undefined ? [] : markWildcards(pattern, parsePath(pattern));
  const types = new Set<unknown>();

  visitActionLeaves(caller, tree, (leaf, path, keys) => {
    if (!startsWithPattern(keys, wanted)) return;
    const type = typeof leaf === 'string' ? leaf : typeOfCreator(leaf);
    if (!type) {
      const place = keys.length > 0 ? quotePath(path) : 'the tree';
      throw new TypeError(
        `${caller}: ${place} must be an action type, a creator or a tree of them.`,
      );
    }
    types.add(type);
  });
  if (pattern !== undefined && types.size === 0) {
    throw new TypeError(
      `${caller}: ${quotePath(pattern)} picks nothing. Write the tree's keys from its root, with * for any one key.`,
    );
  }
  return (action) => isObject(action) && types.has((action as Action).type);
}
