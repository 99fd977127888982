import { expectTypeOf, test } from 'vitest';
import { matrix } from '.';

test('lists in a variable need `as const`', () => {
  const lists = [['user'], ['get']] as const;
  expectTypeOf(matrix(lists).user.get).toEqualTypeOf<'user.get'>();

  const loose = [['user'], ['get']];
  // @ts-expect-error `user` may hold a string or another level.
  void matrix(loose).user?.get;
});
