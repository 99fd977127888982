import { isPlainObject, setOwn, type AnyPath } from '@keytree/core';
import { isContainer, readKey } from '../read/read-key';
import { typeName } from '../type-name';
import { endsAt, groupByKey, type Pattern } from './pattern';
import type { ValidPatterns } from './pattern-list';
import type { Picked } from './picked';
import { readPatterns } from './read-patterns';

/**
 * Returns a new tree that holds only some paths. Each reads as it did, so array items keep their
 * indexes. An object, an array or a `null` on the way stays, even if nothing below it matches.
 *
 * @param root - The object to pick from. It is not changed.
 * @param patterns - A list of strings such as `'lines.*.sku'`, or of arrays of keys with no wildcard.
 * @returns Plain objects and arrays that lead to the picked values, which are not copied.
 * @throws `RangeError` for more than 500 keys in a pattern, or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { pick } from '@keytree/access';
 *
 * const order = { id: 7, note: 'gift', lines: [{ sku: 'tea', cost: 3 }] };
 * pick(order, ['id', 'lines.*.sku']); // => { id: 7, lines: [{ sku: 'tea' }] }
 * ```
 */
export function pick<TRoot, const TPatterns extends readonly AnyPath[]>(
  root: TRoot,
  patterns: ValidPatterns<TRoot, TPatterns>,
): Picked<TRoot, TPatterns>;
export function pick(root: unknown, patterns: readonly AnyPath[]): unknown {
  return pickBelow(root, readPatterns('pick', root, patterns), 0);
}

/** What is kept of a node, or `undefined` if it is left out. */
function pickBelow(node: unknown, patterns: readonly Pattern[], depth: number): unknown {
  if (node === null || endsAt(patterns, depth)) return node;
  if (!isContainer(node)) return undefined;

  const groups = groupByKey(node, patterns, depth);
  if (groups.size === 0 && !isBranch(node)) return undefined;
  const picked = Array.isArray(node) ? [] : {};
  for (const [key, group] of groups) {
    const child = pickBelow(readKey(node, key), group, depth + 1);
    if (child !== undefined || endsAt(group, depth + 1)) setOwn(picked, key, child);
  }
  return picked;
}

/** A date or a function is a leaf, and would mean nothing as `{}`. */
function isBranch(node: object): boolean {
  return Array.isArray(node) || isPlainObject(node) || typeName(node) === 'Object';
}
