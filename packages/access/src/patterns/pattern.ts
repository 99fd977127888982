import {
  isIndex,
  isPlainObject,
  markWildcards,
  WILDCARD,
  type AnyPath,
  type Key,
} from '@keytree/core';
import { hasKey } from '../base/has-key';
import { keysOf } from '../base/keys-of';

export type Step = Key | typeof WILDCARD;
export type Pattern = readonly Step[];

/** The steps of a pattern. In an array, nothing is a wildcard. */
export function parsePattern(caller: string, pattern: AnyPath): Pattern {
  const keys = keysOf(caller, pattern);
  return typeof pattern === 'string' ? markWildcards(pattern, keys) : keys;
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
  // The keys that no pattern names share one group, so many patterns cost no memory for each row.
  const wild = patterns.filter((pattern) => pattern[depth] === WILDCARD);
  if (wild.length > 0) for (const key of keysMatching(node, WILDCARD)) groups.set(key, wild);
  for (const pattern of patterns) {
    const step = pattern[depth] as Step;
    if (step === WILDCARD) continue;
    for (const key of keysMatching(node, step)) {
      const group = groups.get(key);
      if (group && group !== wild) group.push(pattern);
      else groups.set(key, group ? [...group, pattern] : [pattern]);
    }
  }
  return groups;
}
