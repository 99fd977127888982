import { isIndex, isObject, type Key } from '@keytree/core';
import { keysOf } from '../paths/keys-of';
import { toRootBranch } from '../root';
import { buildTree, type Entry } from './build-tree';
import type { Unflattened } from './unflattened';

const caller = 'unflatten';

type UnflattenOptions<TDigitsAsIndexes> = {
  /** Whether `rows.0.id` makes an array, as form libraries mean it. By default only `rows[0].id` does. */
  readonly digitsAsIndexes?: TDigitsAsIndexes;
};

/**
 * Builds a tree from paths and their values, in any order. A repeated path collects its values in
 * an array, and a function is stored like any other value. It is safe on what strangers send.
 *
 * @param flat - An object of paths, or entries: `FormData`, `URLSearchParams`, a `Map` or pairs.
 * @param options - `{ digitsAsIndexes: true }` makes an array for `rows.0.id`.
 * @returns New objects and arrays that lead to the values, which are not copied.
 * @throws `TypeError` for `__proto__`, or for two paths that cannot both hold, such as `a` and `a.b`;
 * `RangeError` for more than 10,000 holes in its arrays, 500 keys in a path or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { unflatten } from '@keytree/access';
 *
 * unflatten({ 'rows[0].id': 7, 'view.zoom': 2 }); // => { rows: [{ id: 7 }], view: { zoom: 2 } }
 * unflatten(new URLSearchParams('tag=a&tag=b')); // => { tag: ['a', 'b'] }
 * ```
 */
export function unflatten<
  TFlat extends object,
  const TDigitsAsIndexes extends boolean | undefined = false,
>(flat: TFlat, options?: UnflattenOptions<TDigitsAsIndexes>): Unflattened<TFlat, TDigitsAsIndexes>;
export function unflatten(flat: object, options?: UnflattenOptions<boolean | undefined>): unknown {
  const keysOfName = (name: string): readonly Key[] => {
    const keys = keysOf(caller, name);
    return options?.digitsAsIndexes ? keys.map((key) => (isIndex(key) ? +key : key)) : keys;
  };
  return buildTree(caller, entriesOf(flat), keysOfName);
}

function entriesOf(flat: unknown): Entry[] {
  if (!isObject(flat) || !(Symbol.iterator in flat))
    return Object.entries(toRootBranch(caller, flat));
  return Array.from(flat as Iterable<unknown>, (entry, position) => {
    if (Array.isArray(entry) && typeof entry[0] === 'string') return [entry[0], entry[1]];
    throw new TypeError(`${caller}: entry ${position} must be a pair of a string and a value.`);
  });
}
