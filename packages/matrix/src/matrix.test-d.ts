import { expectTypeOf, test } from 'vitest';
import { matrix, type ValueOf } from './index';

test('every cell is its path, with no `as const`', () => {
  const api = matrix([
    ['user', 'team'],
    ['get', 2],
  ]);
  expectTypeOf(api).toEqualTypeOf<{
    user: { get: 'user.get'; 2: 'user.2' };
    team: { get: 'team.get'; 2: 'team.2' };
  }>();
  expectTypeOf<ValueOf<typeof api>>().toEqualTypeOf<
    'user.get' | 'user.2' | 'team.get' | 'team.2'
  >();
  // @ts-expect-error There is no such item.
  void api.team.put;
});

test('options show', () => {
  expectTypeOf(
    matrix([['a'], ['b']], { prefix: 'p', keyJoinString: '_', makeUpperCase: true, freeze: true }),
  ).toEqualTypeOf<{
    readonly a: { readonly b: 'P_A_B' };
  }>();
});

test('nothing, and empty lists', () => {
  expectTypeOf(matrix(null)).toEqualTypeOf<null>();
  expectTypeOf(matrix(undefined)).toEqualTypeOf<undefined>();
  expectTypeOf(matrix([])).toEqualTypeOf<Record<never, never>>();
  expectTypeOf(matrix([['a'], [], ['b']])).toEqualTypeOf<{ a: Record<never, never> }>();
});

test('lists known only at run time', () => {
  const names: string[] = [];
  const kinds: ('x' | 'y')[] = ['x', 'y'];
  expectTypeOf(matrix([names, ['get']])).toEqualTypeOf<Record<string, { get: string }>>();
  expectTypeOf(matrix([kinds])).toEqualTypeOf<{ x: 'x'; y: 'y' }>();
  const loose = matrix([] as string[][]);
  expectTypeOf(loose).toHaveProperty('any');
  expectTypeOf<ValueOf<typeof loose>>().toEqualTypeOf<string>();
});

test('wrong input is an error', () => {
  // @ts-expect-error An item is a string or a number.
  matrix([['a', null]]);
  // @ts-expect-error An axis is a list.
  matrix(['a']);
  // @ts-expect-error There is no such option.
  matrix([['a']], { prefix: 'p', uppercase: true });
});
