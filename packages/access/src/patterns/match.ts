import {
  textCheck,
  type AnyPath,
  type Key,
  type PatternValue,
  type ValidPattern,
} from '@keytree/core';
import { exactPath } from '../base/exact-path';
import { readKey } from '../base/read-key';
import { checkNotRoot } from '../base/root';
import { keysMatching, type Pattern } from './pattern';
import { readPattern } from './read-patterns';

/**
 * Lists the paths of an object that match a wildcard pattern, in key order. A bare `*` stands for
 * each own key of a plain object and each index of an array.
 *
 * @param root - The object to look in.
 * @param pattern - A string such as `'lines.*.price'`, or an array of keys with no wildcard.
 * @returns Paths that `get`, `set` and the pattern functions all read the same way.
 * @throws `TypeError` for the path `[]`; `RangeError` for more than 500 keys, 5,000,000 values
 * or 200,000,000 characters in all, and for over 500 very long paths of one length.
 *
 * @example
 * ```ts
 * import { matchPaths } from '@keytree/access';
 *
 * const order = { lines: [{ price: 4 }, { price: 6 }] };
 * matchPaths(order, 'lines.*.price'); // => ['lines[0].price', 'lines[1].price']
 * ```
 */
export function matchPaths<TRoot, const TPattern extends AnyPath>(
  root: TRoot,
  pattern: ValidPattern<TRoot, TPattern>,
): string[];
export function matchPaths(root: unknown, written: AnyPath): string[] {
  const pattern = readPattern('matchPaths', root, written);
  checkNotRoot('matchPaths', pattern, 'name');
  const checked = textCheck('matchPaths');
  return mapMatches(root, pattern, (_, keys) => checked(exactPath(keys)));
}

/**
 * `getAll(order, 'lines.*.price')` reads every value that matches a wildcard pattern, in key order.
 * A path that is missing is skipped.
 *
 * All type parameters are inferred from the arguments, so never pass them.
 *
 * @param root - The object to read from.
 * @param pattern - A string such as `'lines.*.price'`, or an array of keys with no wildcard.
 * @returns The values, or `[]` if nothing matches.
 * @throws `RangeError` for more than 500 keys or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { getAll } from '@keytree/access';
 *
 * getAll({ lines: [{ price: 4 }, { price: 6 }] }, 'lines.*.price'); // => [4, 6]
 * ```
 */
export function getAll<TRoot, const TPattern extends AnyPath>(
  root: TRoot,
  pattern: ValidPattern<TRoot, TPattern>,
): PatternValue<TRoot, TPattern>[];
export function getAll(root: unknown, written: AnyPath): unknown[] {
  return mapMatches(root, readPattern('getAll', root, written), (value) => value);
}

function mapMatches<TResult>(
  root: unknown,
  pattern: Pattern,
  map: (value: unknown, keys: readonly Key[]) => TResult,
): TResult[] {
  const results: TResult[] = [];
  const keys: Key[] = [];

  function visit(node: unknown, depth: number): void {
    const step = pattern[depth];
    if (step === undefined) {
      results.push(map(node, keys));
      return;
    }
    for (const key of keysMatching(node, step)) {
      keys[depth] = key;
      visit(readKey(node, key), depth + 1);
    }
  }

  visit(root, 0);
  return results;
}
