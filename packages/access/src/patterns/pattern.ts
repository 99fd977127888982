// The one reading of a pattern at run time. `PatternSteps` in core is its twin for types.
import { isIndex, isPlainObject, type AnyPath, type Key } from '@keytree/core';
import { keysOf } from '../paths/keys-of';
import { hasKey } from '../read/has-key';

/** Stands for a bare `*`. No path can hold it, since a key is a string or a number. */
export const WILDCARD = null;

export type Step = Key | typeof WILDCARD;
export type Pattern = readonly Step[];

export const isWildcard = (step: Step): boolean => step === WILDCARD;
const isStar = (key: Key): boolean => key === '*';

/** A star that is escaped or quoted, and so is no wildcard. */
const PLAIN_STAR = /([\\"'])\*/g;

/** The steps of a pattern. In an array, nothing is a wildcard. */
export function parsePattern(caller: string, pattern: AnyPath): Pattern {
  const keys = keysOf(caller, pattern);
  if (typeof pattern !== 'string' || !keys.some(isStar)) return keys;
  // Swapping one plain character for another moves no key, so the two readings line up.
  const bareKeys = keysOf(caller, pattern.replace(PLAIN_STAR, '$1_'));
  return keys.map((key, depth) => (bareKeys[depth] === '*' ? WILDCARD : key));
}

/** The keys of a node that one step matches, in order. Only the index of an array is a number. */
export function keysMatching(node: unknown, step: Step): Key[] {
  if (step !== WILDCARD) {
    if (!hasKey(node, step)) return [];
    return [Array.isArray(node) && isIndex(step) ? +step : `${step}`];
  }
  if (!Array.isArray(node)) return isPlainObject(node) ? Object.keys(node) : [];
  const indexes: number[] = [];
  for (let index = 0; index < node.length; index++) if (index in node) indexes.push(index);
  return indexes;
}

/** For each key of a node that is `depth` levels down, the patterns that lead through it. */
export function groupByKey(
  node: unknown,
  patterns: readonly Pattern[],
  depth: number,
): Map<Key, Pattern[]> {
  const groups = new Map<Key, Pattern[]>();
  for (const pattern of patterns) {
    for (const key of keysMatching(node, pattern[depth] as Step)) {
      const group = groups.get(key);
      if (group) group.push(pattern);
      else groups.set(key, [pattern]);
    }
  }
  return groups;
}
