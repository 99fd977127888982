// The walker follows one tree to its end. A comparison follows two, and only where they differ, so it
// keeps a trail of its own: where it is, and how near it has come to the limits.
import { circular, MAX_DEPTH, MAX_VALUES, overLimit, quotePath, type Key } from '@keytree/core';

export interface Trail {
  /** What an error is reported under. */
  caller: () => string;
  /** The keys that lead from the root to the value at hand. */
  keys: Key[];
  /** The branch at each depth on the way. Those beyond `keys` are stale. */
  ancestors: unknown[];
  /** The paths of the first ancestors. Most branches hold no change, and never need theirs. */
  paths: string[];
  count: number;
  /** On a first pass: each large branch that is done, what it was compared with, and its count. */
  done?: Map<unknown, { old: unknown; count: number }>;
  hasSkipped?: boolean;
}

/** A branch with fewer values is compared again more quickly than it is remembered. */
const LARGE = 1000;

export function startTrail(caller: () => string): Trail {
  return { caller, keys: [], ancestors: [], paths: [''], count: 0 };
}

/**
 * Runs a comparison. When branches are shared, a small tree can take very long to reach the limit on
 * values. So a first pass skips each large branch that it has done before, and a second pass is made
 * only if it did.
 */
export function withTrail<TResult>(caller: string, compare: (trail: Trail) => TResult): TResult {
  const first = startTrail(() => caller);
  first.done = new Map();
  const result = compare(first);
  return first.hasSkipped ? compare(startTrail(first.caller)) : result;
}

/** Counts one or more children of the value at hand, and throws if they are too many or too deep. */
export function countChildren(trail: Trail, children: number): void {
  trail.count += children;
  if (trail.count > MAX_VALUES)
    throw overLimit(trail.caller(), quotePath(trail.keys), `${MAX_VALUES} values`);
  if (trail.keys.length >= MAX_DEPTH)
    throw overLimit(trail.caller(), quotePath(trail.keys), `${MAX_DEPTH} levels`);
}

/**
 * Notes that the value at hand is the branch `now`, and throws if it is its own ancestor. Returns the
 * count so far, for `leaveBranch`, or `undefined` if the branch has been counted and is to be skipped.
 */
export function enterBranch(trail: Trail, old: unknown, now: unknown): number | undefined {
  const { keys, ancestors, done } = trail;
  ancestors[keys.length] = now;
  if (ancestors.indexOf(now) < keys.length) throw circular(trail.caller(), keys);
  const known = done?.size ? done.get(now) : undefined;
  if (!known || known.old !== old) return trail.count;
  trail.hasSkipped = true;
  countChildren(trail, known.count);
  return undefined;
}

export function leaveBranch(trail: Trail, old: unknown, now: unknown, countBefore: number): void {
  const count = trail.count - countBefore;
  if (count > LARGE) trail.done?.set(now, { old, count });
}

/** Undoes `keys.push`. */
export function stepBack({ keys, paths }: Trail): void {
  if (paths.length > keys.length) paths.pop();
  keys.pop();
}

/** The path of the value at hand. Paths share their start, so long keys cost no more memory. */
export function currentPath(
  { keys, paths }: Trail,
  writeStep: (key: Key, depth: number, keys: readonly Key[]) => string,
): string {
  for (let depth = paths.length - 1; depth < keys.length; depth++)
    paths.push(paths[depth] + writeStep(keys[depth] as Key, depth, keys));
  return paths[keys.length] as string;
}
