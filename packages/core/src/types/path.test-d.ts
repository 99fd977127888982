import { expectTypeOf, test } from 'vitest';
import type { LeafPath, Path } from './path';

interface Order {
  id: string;
  at: Date;
  buyer?: { 'e.mail': string } | null;
  lines: { price: number }[];
  pair: [1, 2];
  none: Record<never, never>;
}
interface Cat {
  id: number;
  up?: Cat;
}
type Json = string | number | null | Json[] | { [key: string]: Json };

test('Path lists branches, leaves and array items', () => {
  expectTypeOf<Path<Order>>().toEqualTypeOf<
    | 'id'
    | 'at'
    | 'buyer'
    | 'buyer.e\\.mail'
    | 'lines'
    | `lines.${number}`
    | `lines.${number}.price`
    | 'pair'
    | 'pair.0'
    | 'pair.1'
    | 'none'
  >();
});

test('LeafPath ends at anything but a plain object', () => {
  expectTypeOf<LeafPath<Order>>().toEqualTypeOf<
    'id' | 'at' | 'buyer' | 'buyer.e\\.mail' | 'lines' | 'pair'
  >();
});

test('a recursive type is entered four times', () => {
  expectTypeOf<LeafPath<Cat>>().toEqualTypeOf<'id' | 'up.id' | 'up.up.id' | 'up.up.up.id'>();
  expectTypeOf<Path<Cat>>().toEqualTypeOf<
    LeafPath<Cat> | 'up' | 'up.up' | 'up.up.up' | 'up.up.up.up'
  >();
});

test('plain nesting above a recursive type costs nothing', () => {
  type Deep = { a: { b: { c: { d: { e: { id: 1; json: Json } } } } } };
  expectTypeOf<'a.b.c.d.e.id' | 'a.b.c.d.e.json.any.0'>().toExtend<Path<Deep>>();
  expectTypeOf<'a.b.typo'>().not.toExtend<Path<Deep>>();
});

test('types that all hold each other, or grow for ever, still end', () => {
  type Links = { a: A; b: B; c: C; d: D; e: E[]; f: F[] };
  interface A extends Links {
    inA: 1;
  }
  interface B extends Links {
    inB: 1;
  }
  interface C extends Links {
    inC: 1;
  }
  interface D extends Links {
    inD: 1;
  }
  interface E extends Links {
    inE: 1;
  }
  interface F extends Links {
    inF: 1;
  }
  interface Growing<T> {
    value: 1;
    next: Growing<[T]>;
    tag?: () => T;
  }
  expectTypeOf<'b.e.0.c.inC'>().toExtend<Path<A>>();
  expectTypeOf<'b.inC'>().not.toExtend<Path<A>>();
  expectTypeOf<'next.next.value'>().toExtend<Path<Growing<1>>>();
});

test('a class gives its keys, and is a leaf below the root', () => {
  class Point {
    x = 0;
    move() {
      return this.x;
    }
  }
  expectTypeOf<Path<{ p: Point }>>().toEqualTypeOf<'p' | 'p.x' | 'p.move'>();
  expectTypeOf<LeafPath<{ p: Point; e: TypeError }>>().toEqualTypeOf<'p' | 'e'>();
});

test('an interface is a branch unless it may have methods', () => {
  interface Field {
    label: string;
    onChange: (text: string) => void;
    onBlur?: () => void;
  }
  interface Service {
    url: string;
    send(text: string): void;
  }
  expectTypeOf<LeafPath<{ f: Field; s: Service }>>().toEqualTypeOf<
    'f.label' | 'f.onChange' | 'f.onBlur' | 's'
  >();
  expectTypeOf<LeafPath<Service>>().toEqualTypeOf<'url' | 'send'>();
});

test("a tuple's fixed positions and its rest keep their own keys", () => {
  type Row = [{ head: string }, ...{ cell: number }[]];
  expectTypeOf<'0.head' | '1.cell'>().toExtend<Path<Row> & Path<Row, 2> & LeafPath<Row>>();
  expectTypeOf<'1.head'>().not.toExtend<Path<Row> | Path<Row, 2> | LeafPath<Row>>();
});

test('MaxKeys lists the paths of at most that many keys, however recursive the type', () => {
  expectTypeOf<Path<Order, 1>>().toEqualTypeOf<keyof Order>();
  expectTypeOf<Path<Order, 9>>().toEqualTypeOf<Path<Order>>();
  expectTypeOf<Path<Cat, 2>>().toEqualTypeOf<'id' | 'up' | 'up.id' | 'up.up'>();
  expectTypeOf<'up.up.up.up.up.id'>().toExtend<Path<Cat, 6>>();
  expectTypeOf<Path<{ data: unknown }, 1>>().toEqualTypeOf<'data'>();
  expectTypeOf<Path<{ data: unknown }, 2>>().toEqualTypeOf<'data' | `data.${string}`>();
  expectTypeOf<LeafPath<Cat, 2>>().toEqualTypeOf<'id' | 'up.id'>();
  expectTypeOf<LeafPath<Order, 9>>().toEqualTypeOf<LeafPath<Order>>();
  expectTypeOf<LeafPath<object, 1>>().toEqualTypeOf<string>();
});
