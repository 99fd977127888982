/* eslint-disable @typescript-eslint/no-explicit-any -- how `any` travels is under test */
import { expectTypeOf, test } from 'vitest';
import {
  changedPaths,
  getAll,
  matchPaths,
  omit,
  pick,
  setAll,
  type DeepPartial,
  type ValidPattern,
} from '../index';

interface Line {
  sku: string;
  price: number;
  discount?: number;
  kind: 'book' | 'tea';
}
interface Order {
  id: number;
  at: Date;
  buyer: { name: string; home: { city: string; zip: string } | null };
  gift?: { to: string; note: string } | false;
  lines: Line[];
  stock: Record<string, { count: number; shelf: string }>;
  pair: [{ x: 1; y: 2 }, { x: 3; y: 4 }];
  marks: { '*': boolean; other: string };
  codes: { 404: string; 500: string };
}
declare const order: Order;
declare const text: string;
declare const index: number;

test('getAll has the type of the matches', () => {
  expectTypeOf(getAll(order, 'lines.*.price')).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(order, 'lines[*].discount')).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(order, 'lines.*')).toEqualTypeOf<Line[]>();
  expectTypeOf(getAll(order, 'stock.*.*')).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(getAll(order, 'pair.*.x')).toEqualTypeOf<(1 | 3)[]>();
  expectTypeOf(getAll(order, '*.name')).toEqualTypeOf<
    (string | { count: number; shelf: string })[]
  >();
  expectTypeOf(getAll(order, 'buyer.home.*')).toEqualTypeOf<string[]>();
  expectTypeOf(getAll(order, `lines.${index}.sku`)).toEqualTypeOf<string[]>();
  expectTypeOf(getAll([[1]], '*.length')).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(order, text)).toEqualTypeOf<unknown[]>();
  expectTypeOf(getAll(order as unknown, 'a.*')).toEqualTypeOf<unknown[]>();
  expectTypeOf(getAll(order as any, 'a.*')).toEqualTypeOf<any[]>();
});

test('a star that is escaped, quoted or in an array is a key', () => {
  expectTypeOf(getAll(order, 'marks.*')).toEqualTypeOf<(string | boolean)[]>();
  expectTypeOf(getAll(order, 'marks.\\*')).toEqualTypeOf<boolean[]>();
  expectTypeOf(getAll(order, 'marks["*"]')).toEqualTypeOf<boolean[]>();
  expectTypeOf(getAll(order, ['marks', '*'])).toEqualTypeOf<boolean[]>();
});

test('a wrong pattern is an error, and the valid ones are offered', () => {
  // @ts-expect-error A typo after a wildcard.
  getAll(order, 'lines.*.prize');
  // @ts-expect-error A number has no keys.
  matchPaths(order, 'id.*');
  // @ts-expect-error A date is a leaf.
  getAll(order, 'at.*');
  // @ts-expect-error An array has no key `*`.
  getAll(order, ['lines', '*']);
  // @ts-expect-error One pattern of the list is wrong.
  pick(order, ['id', 'buyer.nmae']);
  // @ts-expect-error The same in an array path.
  omit(order, [['buyer', 'nmae']]);
  expectTypeOf<ValidPattern<Order, 'pair.*.z'>>().toEqualTypeOf<
    'pair.*.x' | 'pair.*.y' | 'pair.*.*'
  >();
  expectTypeOf<ValidPattern<Order, 'marks.z'>>().toEqualTypeOf<
    'marks.\\*' | 'marks.other' | 'marks.*'
  >();
});

test('setAll takes what suits every match', () => {
  expectTypeOf(setAll(order, 'lines.*.price', 0)).toEqualTypeOf<Order>();
  setAll(order, 'lines.*.kind', () => 'tea');
  setAll(order, 'lines.*.price', (price) => price * 2);
  setAll(order, 'stock.*.count', (count) => count + 1);
  setAll(order, 'lines.*.discount', (discount) => {
    expectTypeOf(discount).toEqualTypeOf<number | undefined>();
    return 0;
  });
  setAll(order, 'buyer.home.*', '');
  setAll(order, text, 1);
  // @ts-expect-error The wrong primitive.
  setAll(order, 'lines.*.price', '0');
  // @ts-expect-error A union of literals does not widen.
  setAll(order, 'lines.*.kind', 'coffee');
  // @ts-expect-error It suits `count`, and not `shelf`.
  setAll(order, 'stock.*.*', 0);
  // @ts-expect-error A length cannot be written.
  setAll([[1]], '*.length', 0);
});

test('pick is typed as those paths alone', () => {
  expectTypeOf(pick(order, ['id', 'at', 'buyer.name'])).toEqualTypeOf<{
    id: number;
    at: Date;
    buyer: { name: string };
  }>();
  expectTypeOf(pick(order, ['buyer', 'buyer.name'])).toEqualTypeOf<{ buyer: Order['buyer'] }>();
  expectTypeOf(pick(order, ['lines.*.sku', 'lines.*.discount'])).toEqualTypeOf<{
    lines: { sku: string; discount?: number }[];
  }>();
  expectTypeOf(pick(order, ['stock.*.count'])).toEqualTypeOf<{
    stock: { [key: string]: { count: number } };
  }>();
  expectTypeOf(pick(order, ['codes.404', ['marks', '*']])).toEqualTypeOf<{
    codes: { 404: string };
    marks: { '*': boolean };
  }>();
  expectTypeOf<keyof ReturnType<typeof pick<Order, []>>>().toBeNever();
});

test('in pick, a null on the way stays and another leaf is left out', () => {
  expectTypeOf(pick(order, ['buyer.home.city'])).toEqualTypeOf<{
    buyer: { home: { city: string } | null };
  }>();
  expectTypeOf(pick(order, ['gift.to'])).toEqualTypeOf<{ gift?: { to: string } }>();
  expectTypeOf(pick({ n: 1, at: order.at, box: { x: 1, y: 2 } }, ['*.x'])).toEqualTypeOf<{
    box: { x: number };
  }>();
});

test('in pick, what one index or one key of a record names may be missing', () => {
  expectTypeOf(pick(order, ['lines.1.sku'])).toEqualTypeOf<{
    lines: ({ sku?: string } | undefined)[];
  }>();
  expectTypeOf(pick(order, ['lines.*.sku', 'lines.0.price'])).toEqualTypeOf<{
    lines: { sku: string; price?: number }[];
  }>();
  expectTypeOf(pick(order, ['pair.1.x'])).toEqualTypeOf<{ pair: [undefined, { x: 3 }] }>();
  expectTypeOf(pick(order, ['stock.tea.count'])).toEqualTypeOf<{
    stock: { tea?: { count: number } };
  }>();
  expectTypeOf(pick(order, [['stock', text]])).toEqualTypeOf<{
    stock: { [key: string]: { count: number; shelf: string } };
  }>();
  expectTypeOf(pick(order, ['lines.length']).lines.length).toEqualTypeOf<number>();
});

test('omit is typed as the rest', () => {
  expectTypeOf(omit(order.buyer, ['home.zip'])).toEqualTypeOf<{
    name: string;
    home: { city: string } | null;
  }>();
  expectTypeOf(omit(order, ['lines.*.price', 'lines.*.discount']).lines).toEqualTypeOf<
    { sku: string; kind: 'book' | 'tea' }[]
  >();
  expectTypeOf(omit(order, ['stock.*.shelf']).stock).toEqualTypeOf<{
    [key: string]: { count: number };
  }>();
  expectTypeOf(omit(order, ['gift.note']).gift).toEqualTypeOf<{ to: string } | false | undefined>();
  expectTypeOf(omit(order, ['lines.0', 'lines.1']).lines).toEqualTypeOf<Line[]>();
  expectTypeOf(omit(order, [['stock', text]]).stock).toEqualTypeOf<Order['stock']>();
  expectTypeOf(omit(order, ['pair.0.x']).pair).toEqualTypeOf<[{ y: 2 }, { x: 3; y: 4 }]>();
  expectTypeOf(omit(order, ['pair.0']).pair).toEqualTypeOf<Order['pair'][number][]>();
  expectTypeOf(omit([{ a: 1, b: 2 }], ['0.a'])).toEqualTypeOf<{ a?: number; b: number }[]>();
  expectTypeOf(omit(order.codes, [[text]])).toEqualTypeOf<{ 404?: string; 500?: string }>();
  expectTypeOf<keyof ReturnType<typeof omit<Order, ['*']>>>().toBeNever();
});

test('each member of a union is picked from and omitted from on its own', () => {
  const shape = {} as { kind: 'circle'; r: number } | { kind: 'box'; w: number };
  expectTypeOf(pick(shape, ['kind', 'r'])).toEqualTypeOf<
    { kind: 'circle'; r: number } | { kind: 'box' }
  >();
  expectTypeOf(omit(shape, ['r'])).toEqualTypeOf<{ kind: 'circle' } | { kind: 'box'; w: number }>();
});

test('patterns that are only known at run time give a deeply partial type', () => {
  expectTypeOf(pick(order, [text])).toEqualTypeOf<DeepPartial<Order, undefined>>();
  expectTypeOf(pick(order, [text ? 'id' : 'at'])).toEqualTypeOf<DeepPartial<Order, undefined>>();
  expectTypeOf(omit(order, text.split(','))).toEqualTypeOf<DeepPartial<Order>>();
  expectTypeOf(omit(order, [text]).buyer?.home?.city).toEqualTypeOf<string | undefined>();
  expectTypeOf(omit(order, [text]).at).toEqualTypeOf<Date | undefined>();
});

test('generic code can pass patterns that are only known at run time', () => {
  const patchOf = <T extends object>(before: T, after: T) =>
    pick(after, changedPaths(before, after));
  const redact = <T>(data: T, pattern: string): T => setAll(data, pattern, '***');
  const count = <T>(data: T, pattern: string): number => getAll(data, pattern).length;
  expectTypeOf(patchOf(order, order)).toEqualTypeOf<DeepPartial<Order, undefined>>();
  expectTypeOf(redact(order, '')).toEqualTypeOf<Order>();
  void count;
});
