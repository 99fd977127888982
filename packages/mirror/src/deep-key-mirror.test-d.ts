/* eslint-disable @typescript-eslint/no-explicit-any -- how `any` travels is under test */
import { expectTypeOf, test } from 'vitest';
import { deepKeyMirror, DefaultConfig, type Config, type ValueOf } from './index';

declare const text: string;
declare const flag: boolean;

test('every kind of value, with no `as const`', () => {
  const run = () => 1;
  const when = new Date();
  const mirrored = deepKeyMirror({
    a: null,
    b: { c: undefined, d: 'e', list: ['x', 2], 7: null },
    n: 1,
    on: true,
    run,
    when,
    none: {},
  });
  expectTypeOf(mirrored).toEqualTypeOf<{
    a: 'a';
    b: { c: 'b.c'; d: 'b.e'; list: { x: 'b.list.x'; 2: 'b.list.2' }; 7: 'b.7' };
    n: 1;
    on: true;
    run: typeof run;
    when: Date;
    none: Record<never, never>;
  }>();
  expectTypeOf<ValueOf<typeof mirrored>>().toEqualTypeOf<
    'a' | 'b.c' | 'b.e' | 'b.list.x' | 'b.list.2' | 'b.7'
  >();
  // @ts-expect-error There is no such key.
  void mirrored.b.typo;
});

test('roots', () => {
  expectTypeOf(deepKeyMirror(null)).toEqualTypeOf<null>();
  expectTypeOf(deepKeyMirror(undefined, { prefix: 'p' })).toEqualTypeOf<undefined>();
  expectTypeOf(deepKeyMirror('go', { prefix: 'p' })).toEqualTypeOf<'p.go'>();
  expectTypeOf(deepKeyMirror(['a', 'b'])).toEqualTypeOf<{ a: 'a'; b: 'b' }>();
  expectTypeOf(deepKeyMirror([null])).toEqualTypeOf<['[0]']>();
  expectTypeOf(deepKeyMirror({ '': { a: null } })).toEqualTypeOf<{ '': { a: '.a' } }>();
});

test('other arrays', () => {
  expectTypeOf(deepKeyMirror({ rows: [{ id: null }, null, 's', 4] })).toEqualTypeOf<{
    rows: [{ id: 'rows[0].id' }, 'rows[1]', 'rows[2]', 4];
  }>();
  const open = { rows: [{ id: null }] };
  expectTypeOf(deepKeyMirror(open)).toEqualTypeOf<{ rows: { id: `rows[${number}].id` }[] }>();
});

test('every option shows', () => {
  const tree = { a: { b: null, c: 'd' } } as const;
  expectTypeOf(deepKeyMirror(tree, { keyJoinString: '/' })).toEqualTypeOf<{
    a: { b: 'a/b'; c: 'a/d' };
  }>();
  expectTypeOf(deepKeyMirror(tree, { prependKeyPath: false, makeUpperCase: true })).toEqualTypeOf<{
    a: { b: 'A.B'; c: 'd' };
  }>();
  expectTypeOf(
    deepKeyMirror(tree, { prefix: 'p', keyJoinString: 'x', makeUpperCase: true }),
  ).toEqualTypeOf<{ a: { b: 'PxAxB'; c: 'PxAxD' } }>();
  expectTypeOf(deepKeyMirror({ a: ['b'], r: [null] }, { freeze: true })).toEqualTypeOf<{
    readonly a: { readonly b: 'a.b' };
    readonly r: readonly ['r[0]'];
  }>();
  type Plain = { a: { b: 'a.b'; c: 'a.d' } };
  expectTypeOf(deepKeyMirror(tree, DefaultConfig)).toEqualTypeOf<Plain>();
  expectTypeOf(
    deepKeyMirror(tree, { keyJoinString: undefined, prefix: '', unique: true }),
  ).toEqualTypeOf<Plain>();
});

test('what is not known exactly gives what is known', () => {
  expectTypeOf(deepKeyMirror({ a: { b: text } })).toEqualTypeOf<{ a: { b: string } }>();
  expectTypeOf(deepKeyMirror({ a: [text] }).a).toEqualTypeOf<Record<string, string>>();
  expectTypeOf(
    deepKeyMirror({ a: { b: null } }, { keyJoinString: text }).a.b,
  ).toEqualTypeOf<string>();
  expectTypeOf(deepKeyMirror({ a: null }, { prefix: text }).a).toEqualTypeOf<string>();
  expectTypeOf(deepKeyMirror({ a: null }, { makeUpperCase: flag }).a).toEqualTypeOf<'a' | 'A'>();
  expectTypeOf(deepKeyMirror({ a: null }, {} as Config).a).toEqualTypeOf<string>();
  expectTypeOf(deepKeyMirror({ a: 0 as any, u: 0 as unknown })).toEqualTypeOf<{
    a: any;
    u: unknown;
  }>();
});

test('interfaces, optional keys and recursive types', () => {
  interface Menu {
    open: null;
    sub?: Menu;
    items: Menu[];
  }
  type Json = string | null | Json[] | { [key: string]: Json };
  const menu = deepKeyMirror({} as Menu);
  expectTypeOf(menu.sub?.sub?.open).toEqualTypeOf<'sub.sub.open' | undefined>();
  expectTypeOf(menu.items[0]?.open).toEqualTypeOf<`items[${number}].open` | undefined>();
  expectTypeOf(deepKeyMirror({} as { id: null; extra: Json }).id).toEqualTypeOf<'id'>();
  expectTypeOf<'open' | 'sub.open'>().toExtend<ValueOf<typeof menu>>();
});

test('a wrong option is an error', () => {
  // @ts-expect-error The separator is a string.
  deepKeyMirror({}, { keyJoinString: 1 });
  // @ts-expect-error There is no such option.
  deepKeyMirror({}, { uppercase: true });
  // @ts-expect-error Nor is there beside a right one.
  deepKeyMirror({}, { prefix: 'p', uppercase: true });
});

test('ignoreValues', () => {
  const sample = {
    user: { name: 'Ann', age: 7, born: new Date(0) },
    tags: ['a'],
    rows: [{ id: 1 }],
  };
  expectTypeOf(deepKeyMirror(sample, { ignoreValues: true })).toEqualTypeOf<{
    user: { name: 'user.name'; age: 'user.age'; born: 'user.born' };
    tags: `tags[${number}]`[];
    rows: { id: `rows[${number}].id` }[];
  }>();
  expectTypeOf(
    deepKeyMirror({ tags: ['a'] }, { ignoreValues: true, prefix: 'p' }).tags,
  ).toEqualTypeOf<['p.tags[0]']>();
  expectTypeOf(deepKeyMirror({ n: 1 }, { ignoreValues: false }).n).toEqualTypeOf<1>();
  expectTypeOf(deepKeyMirror({ n: 1 }, { ignoreValues: sample.user.age > 1 }).n).toEqualTypeOf<
    1 | 'n'
  >();
  // @ts-expect-error The other option has a typo.
  deepKeyMirror(sample, { ignoreValues: true, frezze: true });
});

test('options typed any, or by an index signature, do not count as ignoreValues', () => {
  expectTypeOf(deepKeyMirror({ l: ['x'] }, JSON.parse('{}')).l.x).toExtend<string>();
  expectTypeOf(deepKeyMirror({ n: 1 }, {} as Record<string, never>).n).toEqualTypeOf<1>();
});
