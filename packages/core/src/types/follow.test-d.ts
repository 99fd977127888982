/* eslint-disable @typescript-eslint/no-explicit-any -- how `any` travels is under test */
import { expectTypeOf, test } from 'vitest';
import type { PathValue } from './follow';
import type { ValidPath } from './valid-path';
import type { WritableValue } from './writable-value';

interface Cat {
  id: number;
  up?: Cat;
}
type Json = string | number | null | Json[] | { [key: string]: Json };
type Brand = string & { brand: true };

interface Data {
  cat: Cat;
  doc: { id: 1; extra: Json };
  s: { k: 'a'; r: number } | { k: 'b' };
  u: { n: string } | null;
  m: Record<string, { n: 1 }>;
  mixed: { known: number; [key: string]: number };
  byNumber: Record<number, string>;
  codes: { 404: 'gone' };
  p: [1, 'x'];
  rest: [boolean, ...string[]];
  rows: { id: Brand }[];
  d: Date;
  map: Map<string, 1>;
  a: any;
  unknown: unknown;
  'x.y': 'dotted';
  x: { y: 'nested'; flag: true };
}

test('a read adds undefined wherever the way may be cut short', () => {
  expectTypeOf<PathValue<Data, 'cat.id'>>().toEqualTypeOf<number>();
  expectTypeOf<PathValue<Cat, 'up.up.up.up.up.up.up.id'>>().toEqualTypeOf<number | undefined>();
  expectTypeOf<PathValue<Data, 'doc.id'>>().toEqualTypeOf<1>();
  expectTypeOf<PathValue<Data, 'doc.extra.a.0'>>().toEqualTypeOf<Json | undefined>();
  expectTypeOf<PathValue<Data, 's.r'>>().toEqualTypeOf<number | undefined>();
  expectTypeOf<PathValue<Data, 's.k'>>().toEqualTypeOf<'a' | 'b'>();
  expectTypeOf<PathValue<Data, 'u.n'>>().toEqualTypeOf<string | undefined>();
  expectTypeOf<PathValue<Data, 'u'>>().toEqualTypeOf<{ n: string } | null>();
});

test('index signatures and numeric keys', () => {
  expectTypeOf<PathValue<Data, 'm.any.n'>>().toEqualTypeOf<1 | undefined>();
  expectTypeOf<PathValue<Data, 'm.toString.n'>>().toEqualTypeOf<1 | undefined>();
  expectTypeOf<PathValue<Data, `m.${string}.n`>>().toEqualTypeOf<1 | undefined>();
  expectTypeOf<PathValue<Data, 'mixed.known'>>().toEqualTypeOf<number>();
  expectTypeOf<PathValue<Data, 'mixed.other'>>().toEqualTypeOf<number | undefined>();
  expectTypeOf<PathValue<Data, 'byNumber.7'>>().toEqualTypeOf<string | undefined>();
  expectTypeOf<PathValue<Data, `byNumber.${number}`>>().toEqualTypeOf<string | undefined>();
  expectTypeOf<PathValue<Data, 'codes[404]'>>().toEqualTypeOf<'gone'>();
});

test('enum members and branded strings as keys', () => {
  enum Size {
    Small = 's',
    Large = 'l',
  }
  enum Level {
    Low,
    High,
  }
  expectTypeOf<PathValue<Record<Size, { n: 1 }>, 's.n' | [Size.Large, 'n']>>().toEqualTypeOf<1>();
  expectTypeOf<PathValue<Record<Level, 1>, '0' | [Level.High]>>().toEqualTypeOf<1>();
  expectTypeOf<PathValue<Record<Brand, { n: 1 }>, `${Brand}.n` | [Brand, 'n']>>().toEqualTypeOf<
    1 | undefined
  >();
  expectTypeOf<ValidPath<Record<Size, 1>, 'm'>>().toEqualTypeOf<'s' | 'l'>();
});

test('arrays and tuples', () => {
  expectTypeOf<PathValue<Data, 'p.1'>>().toEqualTypeOf<'x'>();
  expectTypeOf<PathValue<Data, `p.${number}`>>().toEqualTypeOf<1 | 'x' | undefined>();
  expectTypeOf<PathValue<Data, 'rest.0'>>().toEqualTypeOf<boolean>();
  expectTypeOf<PathValue<Data, 'rest.5'>>().toEqualTypeOf<string | undefined>();
  expectTypeOf<PathValue<Data, 'rows[10].id'>>().toEqualTypeOf<Brand | undefined>();
  expectTypeOf<PathValue<Data, `rows.${number}.id`>>().toEqualTypeOf<Brand | undefined>();
  expectTypeOf<PathValue<Data, 'rows.length' | 'map.size'>>().toEqualTypeOf<number>();
});

test('the grammar decides, not the data', () => {
  expectTypeOf<PathValue<Data, 'x.y'>>().toEqualTypeOf<'nested'>();
  expectTypeOf<PathValue<Data, 'x\\.y' | '["x.y"]' | ['x.y']>>().toEqualTypeOf<'dotted'>();
  expectTypeOf<PathValue<Data, readonly ['rows', number, 'id']>>().toEqualTypeOf<
    Brand | undefined
  >();
  expectTypeOf<PathValue<Data, []>>().toEqualTypeOf<Data>();
});

test('any, unknown and paths known only at run time', () => {
  expectTypeOf<PathValue<Data, 'a.b[0].c'>>().toBeAny();
  expectTypeOf<PathValue<Data, 'unknown'>>().toBeUnknown();
  expectTypeOf<PathValue<Data, 'unknown.below'>>().toBeUnknown();
  expectTypeOf<PathValue<object, 'a.b'>>().toBeUnknown();
  expectTypeOf<PathValue<{ a?: 1 } | { b?: 2 } | undefined, 'a'>>().toEqualTypeOf<1 | undefined>();
  expectTypeOf<PathValue<Data, string>>().toBeUnknown();
  expectTypeOf<PathValue<Data, string[]>>().toBeUnknown();
  expectTypeOf<PathValue<Data, `x.${string}`>>().toBeUnknown();
});

test('a write takes the declared type, and widens only a single literal', () => {
  expectTypeOf<WritableValue<Data, 'u.n'>>().toEqualTypeOf<string>();
  expectTypeOf<WritableValue<Data, 'm.any.n'>>().toEqualTypeOf<number>();
  expectTypeOf<WritableValue<Data, 'x.y'>>().toEqualTypeOf<string>();
  expectTypeOf<WritableValue<Data, 'x.flag'>>().toEqualTypeOf<boolean>();
  expectTypeOf<WritableValue<Data, 's.k'>>().toEqualTypeOf<'a' | 'b'>();
  expectTypeOf<WritableValue<Data, 'rows.0.id'>>().toEqualTypeOf<Brand>();
  expectTypeOf<WritableValue<Data, 'cat.up'>>().toEqualTypeOf<Cat | undefined>();
  expectTypeOf<WritableValue<Data, 'rows.length'>>().toBeNever();
  expectTypeOf<WritableValue<Data, 'u.n' | 'cat.id'>>().toBeNever();
});

test('a right path is itself', () => {
  expectTypeOf<ValidPath<Data, 'cat.up.id' | 'p[1]'>>().toEqualTypeOf<'cat.up.id' | 'p[1]'>();
  expectTypeOf<ValidPath<Data, string>>().toEqualTypeOf<string>();
});

test('a wrong path gives the keys that are valid where it goes wrong', () => {
  expectTypeOf<ValidPath<Data, 'cat.typo.id'>>().toEqualTypeOf<'cat.id' | 'cat.up'>();
  expectTypeOf<ValidPath<Data, 's.'>>().toEqualTypeOf<'s.k' | 's.r'>();
  expectTypeOf<ValidPath<Data, 'm.any.typo'>>().toEqualTypeOf<'m.any.n'>();
  expectTypeOf<ValidPath<Data, 'p.2'>>().toEqualTypeOf<'p.0' | 'p.1'>();
  expectTypeOf<
    ValidPath<Data, 'rows.map' | 'rows.-1' | 'rows.01' | 'rows[1.5]'>
  >().toEqualTypeOf<'rows.0'>();
  expectTypeOf<ValidPath<Data, 'd.getTime'>>().toEqualTypeOf<'d'>();
  expectTypeOf<ValidPath<Data, 'x.y.length'>>().toEqualTypeOf<'x.y'>();
  expectTypeOf<ValidPath<{ 'a.b': 1 }, 'a.b'>>().toEqualTypeOf<'a\\.b'>();
  expectTypeOf<ValidPath<Data, ['cat', 'typo']>>().toEqualTypeOf<readonly ['cat', 'id' | 'up']>();
});

test('a function that is declared as Function has no methods to read', () => {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- under test
  type Hooks = { loose: Function; callable: CallableFunction; newable: NewableFunction };
  expectTypeOf<ValidPath<Hooks, 'loose.call' | 'callable.bind' | 'newable.apply'>>().toEqualTypeOf<
    keyof Hooks
  >();
  expectTypeOf<PathValue<Hooks, 'loose.name'>>().toEqualTypeOf<string>();
  expectTypeOf<WritableValue<Hooks, 'loose.name'>>().toBeNever();
});

test('an index with a brand is like any other', () => {
  type Row = number & { brand: 'Row' };
  type Paths = ['rows', Row, 'id'] | `rows.${Row}.id` | `rows[${Row}].id`;
  expectTypeOf<ValidPath<Data, Paths>>().toEqualTypeOf<Paths>();
  expectTypeOf<PathValue<Data, Paths>>().toEqualTypeOf<Brand | undefined>();
  expectTypeOf<PathValue<Data, ['p', Row]>>().toEqualTypeOf<1 | 'x' | undefined>();
  expectTypeOf<PathValue<Data, ['byNumber', Row]>>().toEqualTypeOf<string | undefined>();
  expectTypeOf<WritableValue<Data, ['rows', Row, 'id']>>().toEqualTypeOf<Brand>();
});

test('the items of a typed array can be read, and not written', () => {
  type Binary = { bytes: Uint8Array; big: BigInt64Array };
  expectTypeOf<PathValue<Binary, 'bytes[0]' | `bytes.${number}`>>().toEqualTypeOf<
    number | undefined
  >();
  expectTypeOf<PathValue<Binary, ['big', number]>>().toEqualTypeOf<bigint | undefined>();
  expectTypeOf<ValidPath<Binary, 'bytes.-1' | 'bytes.map'>>().toEqualTypeOf<'bytes'>();
  expectTypeOf<WritableValue<Binary, 'bytes[0]'>>().toBeNever();
});
