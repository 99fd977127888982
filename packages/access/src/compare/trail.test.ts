import { expect, test } from 'vitest';
import { applyPatch, changedPaths, diff } from '../index';

test.each([changedPaths, diff])('%o throws for a doubling tree after few steps', (compare) => {
  let reads = 0;
  const doubling = (value) =>
    Array.from({ length: 40 }).reduce((inner) => ({ 0: inner, 1000: inner }), {
      get leaf() {
        reads++;
        return value;
      },
    });
  expect(() => compare(doubling(1), doubling(2))).toThrow('5000000 values');
  expect(reads).toBeLessThan(10_000);
});

test('a change in a large branch is listed at each place where the branch stands', () => {
  const [old, now] = [1, 2].map((id) => ({ id, rows: Array(2000).fill(0) }));
  const before = { a: old, b: old, c: { ...now }, d: null, e: null };
  const after = { a: now, b: now, c: now, d: now, e: now };
  expect(changedPaths(before, after)).toEqual(['a.id', 'b.id', 'd', 'e']);
  expect(diff(before, after).map(({ path }) => path)).toEqual(['/a/id', '/b/id', '/d', '/e']);
  expect(applyPatch(before, diff(before, after))).toEqual(after);
});
