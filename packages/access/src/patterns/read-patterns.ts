import { MAX_VALUES, overLimit, quotePath, WILDCARD, type AnyPath } from '@keytree/core';
import { readKey } from '../read/read-key';
import { isWildcard, keysMatching, parsePattern, type Pattern } from './pattern';

/**
 * Parses the patterns of one call, and throws if they reach too many values in `root`. When
 * branches are shared, a few wildcards can match more than the heap holds, so they are counted
 * before anything is built. A pattern has an end, so a cycle alone is no error.
 */
export function readPatterns(
  caller: string,
  root: unknown,
  written: readonly AnyPath[],
): Pattern[] {
  if (!Array.isArray(written)) throw new TypeError(`${caller}: pass the patterns in an array.`);
  const patterns: Pattern[] = [];
  let count = 0;
  for (const text of written) {
    const pattern = parsePattern(caller, text);
    if (pattern.some(isWildcard)) count += countReach(root, pattern, 0, MAX_VALUES - count);
    if (count > MAX_VALUES) throw overLimit(caller, quotePath(text), `${MAX_VALUES} values`);
    patterns.push(pattern);
  }
  return patterns;
}

export function readPattern(caller: string, root: unknown, written: AnyPath): Pattern {
  return readPatterns(caller, root, [written])[0] as Pattern;
}

/** How many values the steps from `depth` on reach. It stops counting once that is over `limit`. */
function countReach(node: unknown, pattern: Pattern, depth: number, limit: number): number {
  const step = pattern[depth];
  if (step === undefined) return 0;
  // A missing key counts too, because `setAll` creates it.
  if (step !== WILDCARD) return 1 + countReach(readKey(node, step), pattern, depth + 1, limit - 1);

  // An array is counted by its length before it is listed, since it may be billions of holes.
  if (Array.isArray(node) && node.length > limit) return node.length;
  const keys = keysMatching(node, step);
  let count = Array.isArray(node) ? node.length : keys.length;
  for (const key of keys) {
    if (count > limit) break;
    count += countReach(readKey(node, key), pattern, depth + 1, limit - count);
  }
  return count;
}
