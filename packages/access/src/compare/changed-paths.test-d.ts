import { expectTypeOf, test } from 'vitest';
import { changedPaths } from './changed-paths';

test('it is a callback, whatever the third argument', () => {
  expectTypeOf([['a'], ['b']].reduce(changedPaths)).toEqualTypeOf<string[]>();
  expectTypeOf(changedPaths).toExtend<(old: object, now: object, key: string) => string[]>();
  expectTypeOf(changedPaths).toExtend<(old: object, now: object, by: unknown) => string[]>();
});

test('a wrapper sees two parameters, and a function of two stands in for it', () => {
  expectTypeOf<Parameters<typeof changedPaths>>().toEqualTypeOf<[before: object, after: object]>();
  const named: typeof changedPaths = (before, after) => Object.keys({ ...before, ...after });
  const spread: typeof changedPaths = (...args) => changedPaths(...args);
  const keysOf = (before: object, after: object) => Object.keys({ ...before, ...after });
  const forwards: typeof changedPaths = (...args) => keysOf(...args);
  expectTypeOf([named, spread, forwards]).items.returns.toEqualTypeOf<string[]>();
});
