import { expectTypeOf, test } from 'vitest';
import { get, pathsOf } from '../index';

interface Form {
  items: { name: string; length: number; then?: 1 }[];
  pair: [1, { a: 2 }];
  parent?: Form | null;
  pay: { kind: 'card'; last4: string } | { kind: 'cash' };
  byId: Record<string, { n: 1 }>;
  'x.y': 1;
  at: Date;
}
const form = pathsOf<Form>();
declare const index: number;

test('each call has its exact path', () => {
  expectTypeOf(form.items[2].name()).toEqualTypeOf<'items.2.name'>();
  expectTypeOf(form.items[0].length()).toEqualTypeOf<'items.0.length'>();
  expectTypeOf(form.items[index]?.then()).toEqualTypeOf<`items.${number}.then` | undefined>();
  expectTypeOf(form.pair[1].a()).toEqualTypeOf<'pair.1.a'>();
  expectTypeOf(form.parent.parent.parent.at()).toEqualTypeOf<'parent.parent.parent.at'>();
  expectTypeOf(form.pay.last4()).toEqualTypeOf<'pay.last4'>();
  expectTypeOf(form.byId.any?.n()).toEqualTypeOf<`byId.${string}.n` | undefined>();
  expectTypeOf(form['x.y']()).toEqualTypeOf<'x\\.y'>();
  expectTypeOf(get({} as Form, form.items[2].name())).toEqualTypeOf<string | undefined>();
});

test('a wrong key is an error', () => {
  // @ts-expect-error The key has a typo.
  form.items[0].nmae();
  // @ts-expect-error Past a tuple's end.
  form.pair[2]();
  // @ts-expect-error A method of a built-in.
  form.at.getTime();
  // @ts-expect-error The root has no path.
  form();
});

test("a tuple's rest does not have the keys of its fixed positions", () => {
  const row = pathsOf<[{ head: string }, ...{ cell: number }[]]>();
  expectTypeOf<keyof (typeof row)[0]>().toEqualTypeOf<'head'>();
  expectTypeOf<keyof (typeof row)[1]>().toEqualTypeOf<'cell'>();
  expectTypeOf(row[1].cell()).toEqualTypeOf<'1.cell'>();
});
