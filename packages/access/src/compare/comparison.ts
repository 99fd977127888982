// The rules by which `changedPaths`, `diff` and a patch's `test` compare two values.
import { hasOwn, isPlainObject, typeName } from '@keytree/core';
import type { Container } from '../base/read-key';

export function areBranchesOfOneKind(old: unknown, now: unknown): boolean {
  return Array.isArray(old) ? Array.isArray(now) : isPlainObject(old) && isPlainObject(now);
}

export function isSameTime(old: unknown, now: unknown): boolean {
  return isDate(old) && isDate(now) && Object.is(old.getTime(), now.getTime());
}

function isDate(value: unknown): value is Date {
  return typeName(value) === 'Date';
}

/**
 * Like `some`, over the two values of each key: first the keys of `old`, then those that are new.
 * Where an object lacks the key, its value is `absent`.
 */
export function someField(
  old: Container,
  now: Container,
  test: (old: unknown, now: unknown, key: string) => unknown,
  absent?: unknown,
): boolean {
  const newKeys = Object.keys(now);
  // The fast route: while both objects have their keys in the same order, `now` needs no `hasOwn`.
  let inStep = 0;
  for (const key in old) {
    if (!hasOwn(old, key)) continue;
    const isInStep = key === newKeys[inStep];
    if (isInStep) inStep++;
    if (test(old[key], isInStep || hasOwn(now, key) ? now[key] : absent, key)) return true;
  }
  if (inStep === newKeys.length) return false;
  for (const key of newKeys) if (!hasOwn(old, key) && test(absent, now[key], key)) return true;
  return false;
}
