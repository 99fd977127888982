import { isIndex, MAX_VALUES, overLimit, quotePath, type Key } from '@keytree/core';
import { assertEntry, isIterable } from '../base/entries';
import { keysOf } from '../base/keys-of';
import { toRootBranch } from '../base/root';
import { buildTree, type Entries } from './build-tree';
import type { Unflattened } from './unflattened';

const caller = 'unflatten';

type UnflattenOptions<TDigitsAsIndexes> = {
  /** Whether `rows.0.id` makes an array, as form libraries mean it. By default only `rows[0].id` does. */
  readonly digitsAsIndexes?: TDigitsAsIndexes;
};

/**
 * Builds nested objects and arrays from paths and their values, given in any order. A repeated path
 * collects its values in an array, and a function is stored like any other value.
 *
 * A skipped index, as in `rows[1].id` alone, leaves a hole that the result's type does not show.
 *
 * For a posted form or other untrusted input, use `parseForm`: here 1 MB of names can take 100 MB.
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

function entriesOf(flat: unknown): Entries {
  const names: string[] = [];
  const values: unknown[] = [];
  for (const entry of isIterable(flat) ? flat : Object.entries(toRootBranch(caller, flat))) {
    assertEntry(caller, entry, names.length);
    // Each entry is a value, and an iterator may never end.
    if (names.push(entry[0]) > MAX_VALUES)
      throw overLimit(caller, quotePath(entry[0]), `${MAX_VALUES} values`);
    values.push(entry[1]);
  }
  return { names, values };
}
