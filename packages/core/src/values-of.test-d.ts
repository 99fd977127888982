import { expectTypeOf, test } from 'vitest';
import { valueGuard, valuesOf } from './index';

enum Size {
  Small = 's',
}

test('the list has the strings of the tree and no other leaf', () => {
  const values = valuesOf({ a: 'a', b: [{ c: 'c' }, 1], at: new Date(), Size });
  expectTypeOf(values).toEqualTypeOf<('a' | 'c' | Size)[]>();
  expectTypeOf(valuesOf({} as Record<string, string>)).toEqualTypeOf<string[]>();
});

test('a guard suits filter, and takes its strings out of a union', () => {
  const isA = valueGuard({ branch: { leaf: 'a' } });
  expectTypeOf(([] as unknown[]).filter(isA)).toEqualTypeOf<'a'[]>();
  expectTypeOf(([] as string[]).filter(isA)).toEqualTypeOf<'a'[]>();
  const text = 'b' as 'a' | 'b';
  if (!isA(text)) expectTypeOf(text).toEqualTypeOf<'b'>();
});

test('a leaf is not a tree', () => {
  // @ts-expect-error A string has no keys.
  valuesOf('a');
  // @ts-expect-error Nor has a missing import.
  valueGuard(undefined);
});
