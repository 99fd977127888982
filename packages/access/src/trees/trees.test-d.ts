import { expectTypeOf, test } from 'vitest';
import { flatten, unflatten } from '../index';

test('flatten has a key for each leaf', () => {
  const data = {} as {
    id: number;
    view?: { zoom: number };
    pair: [1, { 'a.b': Date }];
    '*': null;
    '': [true];
  };
  expectTypeOf(flatten(data)).toEqualTypeOf<{
    id: number;
    'view.zoom'?: number;
    'pair[0]': 1;
    'pair[1].a\\.b': Date;
    '\\*': null;
    '[""][0]': true;
  }>();
});

test('an array or a record has a key for any item, and may be an empty leaf', () => {
  const flat = flatten(
    {} as {
      rows: { id: number }[];
      counts: Record<string, number>;
      byId: Record<string, { n: 1 }>;
    },
  );
  expectTypeOf(flat['rows[3].id']).toEqualTypeOf<number | undefined>();
  expectTypeOf(flat.rows).toEqualTypeOf<[] | undefined>();
  expectTypeOf(flat['counts.tea']).toEqualTypeOf<number | undefined>();
  expectTypeOf(flat['byId.a.n']).toBeUnknown();
  // @ts-expect-error The key has a typo.
  void flat['rows[3].di'];
  expectTypeOf(flatten([{ id: 1 }])['[0].id']).toEqualTypeOf<number | undefined>();
});

test('a type with no end, or with no keys, gives a record', () => {
  interface Cat {
    kittens: Cat[];
  }
  expectTypeOf(flatten({} as Cat)).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(flatten({} as object)).toEqualTypeOf<Record<string, unknown>>();
});

test('unflatten gives the exact tree of literal paths', () => {
  expectTypeOf(unflatten({ 'a.b': 1, 'a.c': '', 'rows[0].id': 1, 'x\\.y': true })).toEqualTypeOf<{
    a: { b: number; c: string };
    rows: { id: number }[];
    'x.y': boolean;
  }>();
  expectTypeOf(unflatten({} as { 'a.b'?: 1 })).toEqualTypeOf<{ a?: { b?: 1 } }>();
  expectTypeOf(unflatten({ '[0]': 1, '[1]': '' })).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(unflatten({ 'a[007]': 1, 'b["0"]': 1 })).toEqualTypeOf<{
    a: { '007': number };
    b: { '0': number };
  }>();
});

test('digitsAsIndexes', () => {
  expectTypeOf(unflatten({ 'rows.0': 1 })).toEqualTypeOf<{ rows: { '0': number } }>();
  expectTypeOf(unflatten({ 'rows.0': 1 }, { digitsAsIndexes: true })).toEqualTypeOf<{
    rows: number[];
  }>();
  // @ts-expect-error The option has a typo.
  unflatten({}, { digitsAsIndices: true });
});

test('what is only known at run time is left to be validated', () => {
  expectTypeOf(unflatten(new Map([['a', 1]]))).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(unflatten({} as Record<string, string>)).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(unflatten(JSON.parse('{}') as object)).toEqualTypeOf<Record<string, unknown>>();
});
