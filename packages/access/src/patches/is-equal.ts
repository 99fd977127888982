import type { Container } from '../read/read-key';
import { areBranchesOfOneKind, isSameTime, someField } from '../trees/comparison';

/** Whether a `test` passes. `expected` must be within the limits, which then bound the comparison. */
export function isEqual(actual: unknown, expected: unknown): boolean {
  // The RFC compares numbers by value, so 0 equals -0.
  if (actual === expected || Object.is(actual, expected)) return true;
  if (!areBranchesOfOneKind(actual, expected)) return isSameTime(actual, expected);
  if (Array.isArray(actual) && Array.isArray(expected)) {
    // Unlike `every`, `findIndex` sees the holes of an array.
    const differs = (item: unknown, index: number): boolean => !isEqual(actual[index], item);
    return actual.length === expected.length && expected.findIndex(differs) < 0;
  }
  return !someField(
    actual as Container,
    expected as Container,
    (one, other) => !isEqual(one, other),
  );
}
