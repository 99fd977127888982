import { duplicateCheck, isPlainObject, mapLeaves, quotePath, type Key } from '@keytree/core';
import { checkType } from '../checks';
import { creatorFrom } from '../creators/generate-creator';
import { fromEntries } from '../objects';
import { camelCase } from './camel-case';
import type { CreatorTree, CreatorTreeOptions, Naming, ValidLeaves } from './creator-tree';

const caller = 'generateCreatorTree';

/**
 * Turns a tree of payload functions into a tree of action creators. Each type is the keys as
 * written, joined by `/`. Write them in camel case, and an editor links each creator to its key.
 *
 * @param tree - Nested plain objects. A leaf is a payload function, `null` for no payload, or
 * `[payload, meta]` as `generateCreator` takes them.
 * @param typeAtPath - `{ prefix, keyJoinString }`, or a function from a leaf's keys to its type. A
 * function's types are plain `string`s to TypeScript.
 * @returns The creators, in the same shape and under camel-cased keys.
 * @throws `TypeError` for any other leaf, for two leaves with one type or one key, and on a cycle.
 * `RangeError` past 500 levels or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { generateCreatorTree } from '@keytree/redux';
 *
 * const { cart } = generateCreatorTree({
 *   cart: { addItem: (sku: string) => ({ sku }), clear: null },
 * });
 * cart.addItem('tea'); // => { type: 'cart/addItem', payload: { sku: 'tea' } }
 * cart.clear(); // => { type: 'cart/clear' }
 * ```
 */
export function generateCreatorTree<
  const TTree extends object,
  const TNaming extends Naming = undefined,
>(tree: TTree & ValidLeaves<TTree>, typeAtPath?: TNaming | Naming): CreatorTree<TTree, TNaming>;
export function generateCreatorTree(tree: unknown, typeAtPath?: Naming): unknown {
  const isCustom = typeof typeAtPath === 'function';
  const options = isCustom ? {} : (typeAtPath ?? {});
  if (!isPlainObject(tree) || !isPlainObject(options)) {
    throw new TypeError(`${caller}: the tree and options must be plain objects.`);
  }
  const { prefix = '', keyJoinString = '/' }: CreatorTreeOptions = options;
  if (typeof keyJoinString !== 'string' || typeof prefix !== 'string') {
    throw new TypeError(`${caller}: keyJoinString and prefix must be strings.`);
  }
  const checkUnique = duplicateCheck(caller);

  return mapLeaves(
    tree,
    {
      caller,
      isBranch: isPlainObject,
      separator: keyJoinString,
      rootPath: prefix,
      leave: camelCaseKeys,
    },
    (leaf, path, keys) => {
      const place = quotePath(keys);
      const [payload, meta] = sourcesOf(leaf, place);
      const type = isCustom ? typeAtPath(keys.map(String)) : path;
      checkType(caller, type, `the type of ${place}`);
      checkUnique(type, keys);
      return creatorFrom(type, payload, meta);
    },
  );
}

/** A leaf as `[payload, meta]`. */
function sourcesOf(leaf: unknown, place: string): unknown[] {
  if (leaf === null || typeof leaf === 'function') return [leaf];
  if (Array.isArray(leaf) && leaf.length <= 2) return leaf;
  throw new TypeError(`${caller}: ${place} must be a function, [payload, meta] or null.`);
}

function camelCaseKeys(branch: object, keys: readonly Key[]): object {
  const checkUnique = duplicateCheck(caller);
  return fromEntries(
    Object.entries(branch).map(([key, child]) => {
      const name = camelCase(key);
      checkUnique(name, [...keys, key]);
      return [name, child];
    }),
  );
}
