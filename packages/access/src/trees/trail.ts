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
}

export function startTrail(caller: () => string): Trail {
  return { caller, keys: [], ancestors: [], paths: [''], count: 0 };
}

/** Counts one or more children of the value at hand, and throws if they are too many or too deep. */
export function countChildren(trail: Trail, children: number): void {
  trail.count += children;
  if (trail.count > MAX_VALUES)
    throw overLimit(trail.caller(), quotePath(trail.keys), `${MAX_VALUES} values`);
  if (trail.keys.length >= MAX_DEPTH)
    throw overLimit(trail.caller(), quotePath(trail.keys), `${MAX_DEPTH} levels`);
}

/** Notes that the value at hand is this branch, and throws if it is its own ancestor. */
export function enterBranch({ caller, keys, ancestors }: Trail, branch: unknown): void {
  ancestors[keys.length] = branch;
  if (ancestors.indexOf(branch) < keys.length) throw circular(caller(), keys);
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
