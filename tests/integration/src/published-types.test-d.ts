import {
  flatten,
  get,
  getAll,
  omit,
  pick,
  set,
  type LeafPath,
  type Path,
  type ValidPathTo,
} from '@keytree/access';
import type { CompatData } from '@mdn/browser-compat-data';
import type { Program } from 'estree';
import { expectTypeOf } from 'expect-type';
import type Stripe from 'stripe';
import { test } from 'vitest';
import { z } from 'zod';

declare const program: Program;
declare const invoice: Stripe.Invoice;
declare const compat: CompatData;
declare function sum<T, const P extends string>(
  root: T,
  path: ValidPathTo<T, P, number | undefined>,
): void;

test('a syntax tree, whose nodes all hold each other', () => {
  expectTypeOf(get(program, 'body[0].declarations[0].id.name')).toEqualTypeOf<string | undefined>();
  expectTypeOf(getAll(program, 'body.*.declarations.*.id.name')).toEqualTypeOf<string[]>();
  expectTypeOf(set(program, 'body[0].loc.start.line', 1)).toEqualTypeOf<Program>();
  expectTypeOf(pick(program, ['body.*.type']).body[0]?.type).toEqualTypeOf<
    Program['body'][number]['type'] | undefined
  >();
  expectTypeOf(flatten(program)).toEqualTypeOf<Record<string, unknown>>();
  sum(program, 'body[0].expression.loc.end.column');
  // @ts-expect-error No node has this key.
  get(program, 'body[0].declaratoins');
});

test('MaxKeys makes the paths of such types usable', () => {
  expectTypeOf<'body.0.expression.callee'>().toExtend<Path<Program, 4>>();
  expectTypeOf<'body.0.expression.callee.name'>().not.toExtend<Path<Program, 4>>();
  expectTypeOf<'customer.address.city'>().toExtend<Path<Stripe.Invoice, 3>>();
  expectTypeOf<'customer.address.city'>().toExtend<LeafPath<Stripe.Invoice, 3>>();
  expectTypeOf<'customer.adress'>().not.toExtend<Path<Stripe.Invoice, 3>>();
});

test("Stripe's invoice, in which an id may be expanded into an object", () => {
  expectTypeOf(get(invoice, 'customer.address.city')).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(getAll(invoice, 'lines.data.*.amount')).toEqualTypeOf<number[]>();
  expectTypeOf(pick(invoice, ['total', 'lines.data.*.amount'])).toEqualTypeOf<{
    total: number;
    lines: { data: { amount: number }[] };
  }>();
  expectTypeOf(omit(invoice, ['lines.data.*.metadata']).lines.data[0])
    .exclude<undefined>()
    .not.toHaveProperty('metadata');
  expectTypeOf(flatten(invoice)).toEqualTypeOf<Record<string, unknown>>();
  sum(invoice, 'lines.data.0.period.end');
});

test('the compat data, which is records of records', () => {
  expectTypeOf(getAll(compat, 'browsers.*.releases.*.release_date')).toEqualTypeOf<string[]>();
});

test('the output of a zod schema, with brands, unions and a recursive part', () => {
  const Category = z.object({
    name: z.string(),
    get children() {
      return z.array(Category);
    },
  });
  const Product = z.object({
    id: z.string().brand('ProductId'),
    price: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('fixed'), cents: z.number() }),
      z.object({ kind: z.literal('free') }),
    ]),
    labels: z.record(z.string(), z.string()).optional(),
    category: Category,
  });
  const product = Product.parse({});

  expectTypeOf(get(product, 'price.cents')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(product, 'labels.en', '')).toEqualTypeOf<string>();
  expectTypeOf(getAll(product, 'category.children.*.children.*.name')).toEqualTypeOf<string[]>();
  expectTypeOf(pick(product, ['id'])).toEqualTypeOf<{ id: typeof product.id }>();
  // @ts-expect-error A plain string is no id.
  set(product, 'id', 'p1');
});
