import { isPlainObject, labelStyle, mapLeaves, type Key } from '@keytree/core';
import { checkType } from '../checks';
import { creatorFrom } from '../creators/generate-creator';
import { fromEntries } from '../objects';
import { camelCase } from './camel-case';
import type { CreatorTree, CreatorTreeOptions, Naming, ValidLeaves } from './creator-tree';

const caller = 'generateCreatorTree';

/**
 * Turns a tree of payload functions into a tree of creators. Each type is the keys as written,
 * joined by `/`, and the keys of the result are camel-cased.
 *
 * A leaf is a payload function, `null` for no payload, or `[payload, meta]` as `generateCreator`
 * takes them. `typeAtPath` is `{ prefix, keyJoinString }`, or a function from a leaf's keys to its
 * type; a function's types are plain `string`s to TypeScript.
 *
 * @throws `TypeError` for any other leaf, for two leaves with one type or one key, and on a cycle;
 * `RangeError` past a limit.
 *
 * @example
 * ```ts
 * import { generateCreatorTree } from '@keytree/redux';
 *
 * const { cart } = generateCreatorTree({
 *   CART: { ADD_ITEM: (sku: string) => ({ sku }), CLEAR: null },
 * });
 * cart.addItem('tea'); // => { type: 'CART/ADD_ITEM', payload: { sku: 'tea' } }
 * cart.clear(); // => { type: 'CART/CLEAR' }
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
  const { prefix, keyJoinString = '/' }: CreatorTreeOptions = options;
  const style = labelStyle(caller, { prefix, keyJoinString, unique: true });

  return mapLeaves(
    tree,
    { ...style, caller, isBranch: isPlainObject, leave: camelCaseKeys },
    (leaf, path, keys) => {
      const place = `"${keys.join('.')}"`;
      const sources = leaf === null || typeof leaf === 'function' ? [leaf] : leaf;
      if (!Array.isArray(sources) || sources.length > 2) {
        throw new TypeError(`${caller}: ${place} must be a function, [payload, meta] or null.`);
      }
      const type = isCustom ? typeAtPath([...keys] as string[]) : path;
      checkType(caller, type, `the type of ${place}`);
      style.claim?.(type, keys);
      return creatorFrom(type, ...sources);
    },
  );
}

function camelCaseKeys(branch: object, keys: readonly Key[]): object {
  const { claim } = labelStyle(caller, { unique: true });
  return fromEntries(
    Object.entries(branch).map(([key, child]) => {
      const name = camelCase(key);
      claim?.(name, [...keys, key]);
      return [name, child];
    }),
  );
}
