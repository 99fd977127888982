import { isPlainObject, mapLeaves, quotePath } from '@keytree/core';
import { checkFunction } from '../checks';
import type { Callable, IsSame, UnknownFunction } from '../type-helpers';
import type { FunctionsIn } from './action-of';

/**
 * A creator tree with each creator replaced by a `TResult`, as `mapCreatorTree` returns it.
 *
 * @example
 * ```ts
 * import type { MappedTree } from '@keytree/redux';
 *
 * const types: MappedTree<{ clear: () => { type: 'CLEAR' } }, string> = { clear: 'CLEAR' };
 * ```
 */
export type MappedTree<TTree, TResult> =
  // A function that returns what it is given is taken to keep each creator's own type.
  [unknown extends TResult ? false : IsSame<TResult, FunctionsIn<TTree>>] extends [true] ? TTree
  : Filled<TTree, TResult>;

/** The tree with a `TResult` in place of each function. */
type Filled<TTree, TResult> =
  TTree extends Callable ? TResult : { -readonly [K in keyof TTree]: Filled<TTree[K], TResult> };

/**
 * Copies a tree of action creators, and replaces each with what a function returns for it.
 *
 * @param transform - Gets each creator, and returns what takes its place.
 * @param creators - A tree of creators, which is not changed.
 * @returns The new tree.
 * @throws `TypeError` if `transform` or a leaf is not a function, and on a cycle.
 * `RangeError` past 500 levels or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { generateCreatorTree, mapCreatorTree } from '@keytree/redux';
 *
 * const creators = generateCreatorTree({ CART: { CLEAR: null } });
 * mapCreatorTree((creator) => creator.type, creators); // => { cart: { clear: 'CART/CLEAR' } }
 * ```
 */
export function mapCreatorTree<TTree extends object, TResult>(
  transform: (creator: FunctionsIn<TTree>) => TResult,
  creators: TTree,
): MappedTree<TTree, TResult>;
export function mapCreatorTree(transform: UnknownFunction, creators: unknown): unknown {
  checkFunction('mapCreatorTree', transform, 'the first argument');
  return mapCreators('mapCreatorTree', creators, transform);
}

/** Maps the leaves of a creator tree. The whole tree is checked before `transform` sees any. */
export function mapCreators(
  caller: string,
  creators: unknown,
  transform: (creator: UnknownFunction) => unknown,
): unknown {
  const options = { caller, isBranch: isPlainObject };
  const checked = mapLeaves(creators, options, (leaf, _, keys) => {
    if (typeof leaf === 'function') return leaf;
    const place = keys.length > 0 ? quotePath(keys) : 'the tree';
    throw new TypeError(`${caller}: ${place} must be a creator or a plain object of creators.`);
  });
  return mapLeaves(checked, options, (creator) => transform(creator as UnknownFunction));
}
