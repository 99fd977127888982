import { expectTypeOf, test } from 'vitest';
import { changedPaths } from './changed-paths';

test('it takes wholeArrays, and no other option', () => {
  expectTypeOf(changedPaths({}, {}, { wholeArrays: true })).toEqualTypeOf<string[]>();
  // @ts-expect-error It is a boolean.
  changedPaths({}, {}, { wholeArrays: 'yes' });
  // @ts-expect-error The option has a typo.
  changedPaths({}, {}, { wholeArray: true });
});

test('it is a callback, whatever the third argument', () => {
  expectTypeOf([['a'], ['b']].reduce(changedPaths)).toEqualTypeOf<string[]>();
  expectTypeOf(changedPaths).toExtend<(old: object, now: object, key: string) => string[]>();
  expectTypeOf(changedPaths).toExtend<(old: object, now: object, by: unknown) => string[]>();
});

test('a wrapper sees two parameters, and a function of two stands in for it', () => {
  expectTypeOf<Parameters<typeof changedPaths>>().toEqualTypeOf<[before: object, after: object]>();
  const named: typeof changedPaths = (before, after) => Object.keys({ ...before, ...after });
  const spread: typeof changedPaths = (...args) => changedPaths(...args);
  expectTypeOf(named).toEqualTypeOf(spread);
});
