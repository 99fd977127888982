import { isBranch } from '../base/branch';
import { countChildren, enterBranch, leaveBranch, stepBack, type Trail } from './trail';

/**
 * Counts all that lies in a value that a patch puts at the end of the trail, and throws for a cycle.
 * The walker cannot do it, since it starts each count, and each depth, at 0.
 */
export function countContents(trail: Trail, value: unknown): void {
  if (!isBranch(value)) return;
  const countBefore = enterBranch(trail, undefined, value);
  if (countBefore === undefined) return;
  const keys = Array.isArray(value) ? undefined : Object.keys(value);
  const size = keys ? keys.length : (value.length as number);
  if (size > 0) countChildren(trail, size);
  for (let index = 0; index < size; index++) {
    const key = keys?.[index] ?? index;
    trail.keys.push(key);
    countContents(trail, value[key]);
    stepBack(trail);
  }
  leaveBranch(trail, undefined, value, countBefore);
}
