import type { Container } from '../base/read-key';
import { areBranchesOfOneKind, isSameTime, someField } from '../compare/comparison';
import { jsonOf } from './json';

/** Whether a `test` passes. `tested` must be within the limits, which then bound the comparison. */
export function isEqual(stored: unknown, tested: unknown): boolean {
  if (Object.is(stored, tested) || isSameTime(stored, tested)) return true;
  const [actual, expected] = [jsonOf(stored), jsonOf(tested)];
  // The RFC compares numbers by value, so 0 equals -0.
  if (!areBranchesOfOneKind(actual, expected)) return actual === expected;
  if (Array.isArray(actual) && Array.isArray(expected)) {
    // JSON writes a hole or an `undefined` as `null`. Unlike `every`, `findIndex` sees the holes.
    const differs = (item: unknown, index: number): boolean =>
      !isEqual(actual[index] ?? null, item ?? null);
    return actual.length === expected.length && expected.findIndex(differs) < 0;
  }
  return !someField(
    actual as Container,
    expected as Container,
    (one, other) => !isEqual(one, other),
  );
}
