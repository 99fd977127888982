import type { Key } from '@keytree/core';
import { exactStep } from '../base/exact-path';
import type { Container } from '../base/read-key';
import { toRootTree } from '../base/root';
import { areBranchesOfOneKind, isSameTime, someField } from './comparison';
import {
  countChildren,
  currentPath,
  enterBranch,
  leaveBranch,
  stepBack,
  withTrail,
  type Trail,
} from './trail';

/** Stands for the value of a key that is not there. No value of a tree equals it. */
const absent = (): void => {};

/**
 * Lists the paths at which two objects or arrays differ. It enters plain objects and arrays, and
 * skips a branch that both share. A key that came, went or changed its kind is one path. Dates are
 * compared by their time, and other leaves by `Object.is`.
 *
 * @param before - The old tree: an object or an array.
 * @param after - The new tree, of the same kind.
 * @returns Paths that turn `before` into `after` when applied in order with `set` or `unset`. So the
 * items that an array lost are listed from its end.
 * @throws `TypeError` on a cycle or a root of the wrong kind; `RangeError` for more than 500 levels
 * or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { changedPaths } from '@keytree/access';
 *
 * const saved = { user: { name: 'Ann', city: 'Oslo' }, tags: ['a'] };
 * const edited = { user: { name: 'Ann', city: 'Bergen' }, tags: ['a', 'b'] };
 * changedPaths(saved, edited); // => ['user.city', 'tags[1]']
 * ```
 */
export function changedPaths(before: object, after: object): string[] {
  return withTrail('changedPaths', (trail) => listChanges(trail, before, after, false));
}

/**
 * Lists the paths at which two objects differ, with a changed array as one path. It otherwise
 * compares as `changedPaths` does. So `pick` of the result is a partial body that holds whole
 * lists.
 *
 * @param before - The old tree: an object or an array.
 * @param after - The new tree, of the same kind.
 * @returns Paths that lead through no array but the root.
 * @throws What `changedPaths` throws.
 *
 * @example
 * ```ts
 * import { changedProperties } from '@keytree/access';
 *
 * const saved = { user: { city: 'Oslo' }, tags: ['a', 'b'] };
 * const edited = { user: { city: 'Bergen' }, tags: ['x', 'b'] };
 * changedProperties(saved, edited); // => ['user.city', 'tags']
 * ```
 */
export function changedProperties(before: object, after: object): string[] {
  // This is no option of `changedPaths`: a third parameter would break functions of its type.
  return withTrail('changedProperties', (trail) => listChanges(trail, before, after, true));
}

function listChanges(trail: Trail, before: object, after: object, wholeArrays: boolean): string[] {
  const caller = trail.caller();
  const paths: string[] = [];

  function compareValues(old: unknown, now: unknown, key: Key): void {
    countChildren(trail, 1);
    if (Object.is(old, now)) return;
    trail.keys.push(key);
    if (areBranchesOfOneKind(old, now)) {
      const start = paths.length;
      compareBranches(old, now);
      // The array's own path replaces the paths inside it.
      if (wholeArrays && Array.isArray(old) && paths.splice(start).length)
        paths.push(currentPath(trail, exactStep));
    } else if (!isSameTime(old, now)) paths.push(currentPath(trail, exactStep));
    stepBack(trail);
  }

  function compareBranches(old: unknown, now: unknown): void {
    const countBefore = enterBranch(trail, old, now);
    if (countBefore === undefined) return;
    if (Array.isArray(old)) compareItems(old, now as unknown[]);
    else someField(old as Container, now as Container, compareValues, absent);
    leaveBranch(trail, old, now, countBefore);
  }

  function compareItems(old: unknown[], now: unknown[]): void {
    for (let index = 0; index < now.length; index++)
      compareValues(index < old.length ? old[index] : absent, now[index], index);
    for (let index = old.length - 1; index >= now.length; index--)
      compareValues(old[index], absent, index);
  }

  if (Array.isArray(before) !== Array.isArray(after)) {
    throw new TypeError(`${caller}: only one root is an array. Pass two objects or two arrays.`);
  }
  const old = toRootTree(caller, before);
  const now = toRootTree(caller, after);
  if (before !== after) compareBranches(old, now);
  return paths;
}
