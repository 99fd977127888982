import {
  hasDataKeys,
  isIndex,
  WILDCARD,
  type AnyPath,
  type Key,
  type PatternUpdater,
  type ValidPattern,
} from '@keytree/core';
import { setInCopy, shallowCopy } from '../base/copy';
import { hasKey } from '../base/has-key';
import { readKey, type Container } from '../base/read-key';
import type { Storable } from '../generic/set-value';
import { checkWrite } from '../write/check-write';
import { write } from '../write/write';
import { keysMatching, type Step } from './pattern';
import { readPattern } from './read-patterns';

const caller = 'setAll';

/**
 * `setAll(cart, 'lines.*.count', 1)` returns a copy of an object with a new value at every path
 * that matches a wildcard pattern. It follows the rules of `set`. A `*` stands for the keys that
 * exist, and what follows the last one is created if it is missing. It passes over a value that
 * cannot have those keys, such as a string.
 *
 * All type parameters are inferred from the arguments, so never pass them.
 *
 * @param root - The object to change a copy of.
 * @param pattern - A string such as `'lines.*.count'`, or an array of keys with no wildcard.
 * @param value - The new value, or a function from each old value to the new one.
 * @returns A copy that shares all it did not touch, or `root` if nothing changes.
 * @throws What `set` throws, and a `RangeError` for more than 5,000,000 values.
 *
 * @example
 * ```ts
 * import { setAll } from '@keytree/access';
 *
 * const cart = { lines: [{ count: 1 }, { count: 4 }] };
 * setAll(cart, 'lines.*.count', 0); // => { lines: [{ count: 0 }, { count: 0 }] }
 * setAll(cart, 'lines.*.count', (count) => count * 2); // => { lines: [{ count: 2 }, { count: 8 }] }
 * ```
 */
export function setAll<TRoot, const TPattern extends AnyPath>(
  root: TRoot,
  pattern: ValidPattern<TRoot, TPattern>,
  value: SetAllValue<TRoot, TPattern>,
): TRoot;
export function setAll(root: unknown, written: AnyPath, value: unknown): unknown {
  const pattern = readPattern(caller, root, written, true);
  const lastWildcard = pattern.lastIndexOf(WILDCARD);
  // On the way down, each wildcard is replaced by the key that it matched.
  const keys = [...pattern] as Key[];
  let writes = 0;

  function writeBelow(node: unknown, depth: number): unknown {
    if (depth > lastWildcard) {
      if (lastWildcard >= 0 && isDeadEnd(node, keys, depth)) return node;
      writes++;
      return write(caller, node, keys, depth, value);
    }
    let copy: Container | undefined;
    for (const key of keysMatching(node, pattern[depth] as Step)) {
      keys[depth] = key;
      const writesBefore = writes;
      const before = readKey(node, key);
      const after = writeBelow(before, depth + 1);
      // A branch with no match below it is not written, so it need not be writable.
      if (writes === writesBefore) continue;
      checkWrite(caller, node, keys, depth);
      if (!Object.is(before, after)) setInCopy((copy ??= shallowCopy(node)), key, after);
    }
    return copy ?? node;
  }

  return writeBelow(root, 0);
}

/** Whether the keys from `depth` on meet a value that neither has the next one nor can be given it. */
function isDeadEnd(node: unknown, keys: readonly Key[], depth: number): boolean {
  const key = keys[depth];
  if (key === undefined || node == null) return false;
  const takesKey = Array.isArray(node) ? isIndex(key) : hasDataKeys(node);
  if (!takesKey) return !hasKey(node, key);
  return depth + 1 < keys.length && isDeadEnd(readKey(node, key), keys, depth + 1);
}

/**
 * The value that `setAll` accepts for a pattern: one that suits every match, or an updater
 * function.
 *
 * @example
 * ```ts
 * import type { SetAllValue } from '@keytree/access';
 *
 * const double: SetAllValue<{ counts: number[] }, 'counts.*'> = (count) => count * 2;
 * ```
 */
export type SetAllValue<TRoot, TPattern extends AnyPath> =
  PatternUpdater<TRoot, TPattern> extends infer TUpdater extends (previous: never) => unknown ?
    Storable<ReturnType<TUpdater>> | TUpdater
  : never;
