// When branches are shared, a few wildcards can match more than the heap holds, so the values that
// they reach are counted before anything is built. A pattern has a fixed length, so a cycle alone
// is not an error.
import { MAX_VALUES, overLimit, quotePath, WILDCARD, type AnyPath } from '@keytree/core';
import { readKey } from '../base/read-key';
import { keysMatching, type Pattern, type Step } from './pattern';

/** A place in some patterns. They share the steps that they start with, so those are counted once. */
export interface Fork {
  /** The first pattern that leads here, for the error. */
  text: AnyPath;
  next: Map<Step, Fork>;
  /** How many values were reached from each large branch, which may be met again. */
  counted?: Map<unknown, number>;
}

/** A branch with fewer values is counted again more quickly than it is remembered. */
const WORTH_REMEMBERING = 100;

/** Adds a pattern to those that begin at `start`, and returns `start`. */
export function mergePattern(start: Fork | undefined, pattern: Pattern, text: AnyPath): Fork {
  let fork = (start ??= { text, next: new Map() });
  for (const step of pattern) {
    const next = fork.next.get(step) ?? { text, next: new Map() };
    fork.next.set(step, next);
    fork = next;
  }
  return start;
}

/** Throws if the patterns that begin at `start` reach more than `MAX_VALUES` in `root`. */
export function checkReach(caller: string, root: unknown, start: Fork, createsKeys: boolean): void {
  let count = 0;

  function add(values: number, { text }: Fork): void {
    count += values;
    if (count > MAX_VALUES) throw overLimit(caller, quotePath(text), `${MAX_VALUES} values`);
  }

  function countBelow(node: unknown, fork: Fork): void {
    const counted = fork.counted?.get(node);
    if (counted) return add(counted, fork);
    const countBefore = count;
    for (const [step, next] of fork.next) {
      if (step === WILDCARD) {
        // An array is counted by its length before it is listed, since it may be billions of holes.
        if (Array.isArray(node)) add(node.length, next);
        const keys = keysMatching(node, step);
        if (!Array.isArray(node)) add(keys.length, next);
        if (next.next.size > 0) for (const key of keys) countBelow(readKey(node, key), next);
      } else {
        const child = readKey(node, step);
        if (child === undefined && !createsKeys) continue;
        add(1, next);
        if (next.next.size > 0) countBelow(child, next);
      }
    }
    if (count - countBefore > WORTH_REMEMBERING)
      (fork.counted ??= new Map()).set(node, count - countBefore);
  }

  countBelow(root, start);
}
