// That the keys are linked is tested with the language service, in `tests/integration`.
import { expectTypeOf, test } from 'vitest';
import type { Linked } from './linked';

test('the source decides no key, modifier or value', () => {
  type Result = { a: 1; b?: 2; readonly c: 3; renamed: 4 };
  type Source = { readonly a?: 'a'; b: 'b'; c: 'c'; RENAMED: 'd' };
  expectTypeOf<Linked<Result, Source>>().toEqualTypeOf<Result>();
  expectTypeOf<Linked<Result, Source | { other: 1 }>>().toEqualTypeOf<Result>();
  expectTypeOf<keyof Linked<{ '404': 1 }, { 404: 1 }>>().toEqualTypeOf<'404'>();
});

test('an index signature keeps the keys beside it, and gains none', () => {
  type Result = { [key: string]: string; title: 'title' };
  type Source = { [key: string]: string; title: string; item_one: 'one' };
  expectTypeOf<Linked<Result, Source>>().toEqualTypeOf<Result>();
});

test('a type with no keys to link stays as it is', () => {
  expectTypeOf<Linked<object, { a: 1 }>>().toEqualTypeOf<object>();
  expectTypeOf<Linked<1[] | string | undefined, { length: 1 }>>().toEqualTypeOf<
    1[] | string | undefined
  >();
});
