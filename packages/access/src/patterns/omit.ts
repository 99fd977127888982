import { hasOwn, type AnyPath, type Key } from '@keytree/core';
import { setInCopy, shallowCopy } from '../base/copy';
import { readKey, type Container } from '../base/read-key';
import { checkNotRoot } from '../base/root';
import { checkJsonFollows } from '../write/check-removal';
import { checkParent } from '../write/check-write';
import { removeKeys } from '../write/remove-keys';
import type { Omitted } from './omitted';
import { groupByKey, type Pattern } from './pattern';
import type { ValidPatterns } from './pattern-list';
import { readPatterns } from './read-patterns';

const caller = 'omit';

/**
 * `omit(order, ['note', 'lines.*.cost'])` returns a copy of an object without the given paths. It
 * follows the rules of `unset`, but every path refers to `root`, so `['list.0', 'list.1']` removes
 * the first two items.
 *
 * All type parameters are inferred from the arguments, so never pass them.
 *
 * To hide secrets, use `pick`: a `*` matches nothing in an `Error` or a class instance.
 *
 * @param root - The object to remove keys from. It is not changed.
 * @param patterns - A list of strings such as `'lines.*.cost'`, or of arrays of keys with no wildcard.
 * @returns A copy that shares all it did not touch, or `root` if nothing matches.
 * @throws What `unset` throws, and a `RangeError` for more than 5,000,000 values.
 *
 * @example
 * ```ts
 * import { omit } from '@keytree/access';
 *
 * const order = { id: 7, note: 'gift', lines: [{ sku: 'tea', cost: 3 }] };
 * omit(order, ['note', 'lines.*.cost']); // => { id: 7, lines: [{ sku: 'tea' }] }
 * ```
 */
export function omit<TRoot, const TPatterns extends readonly AnyPath[]>(
  root: TRoot,
  patterns: ValidPatterns<TRoot, TPatterns>,
): Omitted<TRoot, TPatterns>;
export function omit(root: unknown, written: readonly AnyPath[], ...surplus: unknown[]): unknown {
  checkNoMorePaths(surplus);
  const patterns = readPatterns(caller, root, written);
  for (const pattern of patterns) checkNotRoot(caller, pattern, 'remove');
  return omitBelow(root as Container, patterns, []);
}

/**
 * Throws for `omit(user, ['a'], 'b')`, which would leave `b` in the result. The extra arguments
 * that `reduce` and `forEach` pass include an index, so they are allowed.
 */
function checkNoMorePaths(surplus: readonly unknown[]): void {
  const given = surplus.filter((value) => value != null);
  const isPath = (value: unknown): boolean => typeof value === 'string' || Array.isArray(value);
  if (given.length > 0 && given.every(isPath))
    throw new TypeError(`${caller}: too many arguments. Pass all the paths to omit, in one array.`);
}

/** `keys` leads to the node. It is there for error messages. */
function omitBelow(node: Container, patterns: readonly Pattern[], keys: Key[]): unknown {
  const depth = keys.length;
  const removed: Key[] = [];
  let copy: Container | undefined;

  for (const [key, group] of groupByKey(node, patterns, depth)) {
    keys.push(key);
    const longer = group.filter((pattern) => pattern.length > keys.length);
    const endsHere = longer.length < group.length;
    const isRemoved = endsHere && hasOwn(node, key);
    const before = isRemoved ? undefined : readKey(node, key);
    const after = isRemoved ? undefined : omitBelow(before as Container, longer, keys);
    const isChanged = !Object.is(before, after);
    if (endsHere) checkJsonFollows(caller, node, keys, depth, before, undefined);
    if (isChanged) checkJsonFollows(caller, node, keys, depth, before, after);
    if (isRemoved || isChanged) {
      checkParent(caller, node, keys, depth);
      if (!copy) copy = shallowCopy(node);
      if (isRemoved) removed.push(key);
      else setInCopy(copy, key, after);
    }
    keys.pop();
  }

  if (!copy) return node;
  // Keys are removed last, since removing an item shifts the indexes that the patterns refer to.
  removeKeys(copy, removed);
  return copy;
}
