// The walker follows one tree to its end. This follows two, and only where they differ.
import {
  circular,
  hasOwn,
  isObject,
  isPlainObject,
  MAX_DEPTH,
  MAX_VALUES,
  overLimit,
  quotePath,
  typeName,
  type Key,
} from '@keytree/core';
import { exactStep } from '../paths/exact-path';
import type { Container } from '../read/read-key';
import { toRootTree } from '../root';

const caller = 'changedPaths';

/**
 * Lists where two trees differ. It enters plain objects and arrays, and skips a branch that both
 * share. A key that came, went or changed its kind is one path. Dates are compared by their time,
 * and other leaves by `Object.is`.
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
  const paths: string[] = [];
  const keys: Key[] = [];
  const ancestors: unknown[] = [];
  // The paths of the first ancestors. Most branches hold no change, and never need theirs.
  const knownPaths = [''];
  let count = 0;

  function countValue(): void {
    if (++count > MAX_VALUES) throw overLimit(caller, quotePath(keys), `${MAX_VALUES} values`);
    if (keys.length >= MAX_DEPTH) throw overLimit(caller, quotePath(keys), `${MAX_DEPTH} levels`);
  }

  function report(key: Key): void {
    countValue();
    for (let depth = knownPaths.length - 1; depth < keys.length; depth++)
      knownPaths.push(knownPaths[depth] + exactStep(keys[depth] as Key, depth, keys));
    paths.push(knownPaths[keys.length] + exactStep(key, keys.length, keys));
  }

  function compareValues(old: unknown, now: unknown, key: Key): void {
    if (Object.is(old, now)) return countValue();
    if (!areBranchesOfOneKind(old, now)) return isSameTime(old, now) ? countValue() : report(key);
    countValue();
    keys.push(key);
    compareBranches(old as Container, now as Container);
    if (knownPaths.length > keys.length) knownPaths.pop();
    keys.pop();
  }

  function compareBranches(old: Container, now: Container): void {
    if (ancestors.includes(now)) throw circular(caller, keys);
    ancestors.push(now);
    if (Array.isArray(old) && Array.isArray(now)) compareItems(old, now);
    else compareFields(old, now);
    ancestors.pop();
  }

  function compareItems(old: unknown[], now: unknown[]): void {
    for (let index = 0; index < now.length; index++) {
      if (index < old.length) compareValues(old[index], now[index], index);
      else report(index);
    }
    for (let index = old.length - 1; index >= now.length; index--) report(index);
  }

  function compareFields(old: Container, now: Container): void {
    const newKeys = Object.keys(now);
    // The fast route: while both have their keys in the same order, neither is asked for one.
    let inStep = 0;
    for (const key in old) {
      if (!hasOwn(old, key)) continue;
      const isInStep = key === newKeys[inStep];
      if (isInStep) inStep++;
      if (isInStep || hasOwn(now, key)) compareValues(old[key], now[key], key);
      else report(key);
    }
    if (inStep === newKeys.length) return;
    for (const key of newKeys) if (!hasOwn(old, key)) report(key);
  }

  if (Array.isArray(before) !== Array.isArray(after)) {
    throw new TypeError(`${caller}: only one root is an array. Pass two objects or two arrays.`);
  }
  const [old, now] = [before, after].map((root) => toRootTree(caller, root));
  if (before !== after) compareBranches(old as Container, now as Container);
  return paths;
}

function areBranchesOfOneKind(old: unknown, now: unknown): boolean {
  return Array.isArray(old) ? Array.isArray(now) : isPlainObject(old) && isPlainObject(now);
}

function isSameTime(old: unknown, now: unknown): boolean {
  return isDate(old) && isDate(now) && Object.is(old.getTime(), now.getTime());
}

function isDate(value: unknown): value is Date {
  return isObject(value) && typeName(value) === 'Date';
}
