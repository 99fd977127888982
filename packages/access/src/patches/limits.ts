// `diff` and `applyPatch` share these limits, so that a patch from the one passes the other.
import { isPlainObject, type Key } from '@keytree/core';
import type { Container } from '../base/read-key';
import { countChildren, enterBranch, leaveBranch, stepBack, type Trail } from '../compare/trail';

/**
 * An insertion or a removal shifts the items after it, so many of them in a long array take quadratic
 * time. One patch may shift this many items, which takes a few seconds.
 */
export const MAX_SHIFTS = 2_000_000_000;

/** Whether a pointer can lead into a value. */
export function isBranch(value: unknown): value is Container {
  return Array.isArray(value) || isPlainObject(value);
}

/** The indexes of an array, holes included, or the keys of any other object. */
export function childKeys(node: object): Iterable<Key> {
  return Array.isArray(node) ? Array.prototype.keys.call(node) : Object.keys(node);
}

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
