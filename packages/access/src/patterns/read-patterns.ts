import { MAX_VALUES, type AnyPath } from '@keytree/core';
import { readKey } from '../read/read-key';
import { keysMatching, parsePattern, WILDCARD, type Pattern } from './pattern';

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
  let count = 0;

  return Array.from(written, (text: AnyPath) => {
    const pattern = parsePattern(caller, text);
    const add = (values: number): void => {
      count += values;
      if (count <= MAX_VALUES) return;
      throw new RangeError(
        `${caller}: "${text}" is over the limit of ${MAX_VALUES} values. Split the tree.`,
      );
    };
    if (pattern.includes(WILDCARD)) countReach(root, pattern, 0, add);
    return pattern;
  });
}

export function readPattern(caller: string, root: unknown, written: AnyPath): Pattern {
  return readPatterns(caller, root, [written])[0] as Pattern;
}

function countReach(
  node: unknown,
  pattern: Pattern,
  depth: number,
  add: (values: number) => void,
): void {
  const step = pattern[depth];
  if (step === undefined) return;
  // An array is counted by its length before it is listed, since it may be billions of holes.
  const isEveryIndex = step === WILDCARD && Array.isArray(node);
  if (isEveryIndex) add(node.length);
  // A missing key counts too, because `setAll` creates it.
  const keys = step === WILDCARD ? keysMatching(node, step) : [step];
  if (!isEveryIndex) add(keys.length);
  for (const key of keys) countReach(readKey(node, key), pattern, depth + 1, add);
}
