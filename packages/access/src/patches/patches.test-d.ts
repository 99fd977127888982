import { expectTypeOf, test } from 'vitest';
import { acceptPatch } from './accept-patch';
import { applyPatch } from './apply-patch';
import { diff } from './diff';
import { fromPointer, toPointer } from './convert-pointer';
import { diffWithTests } from './diff-with-tests';
import type { Patch, PatchOperation, TestedPatch } from './patch';

interface Line {
  id: number;
  item: { sku: string };
}
interface Order {
  note?: string;
  lines: Line[];
}
declare const order: Order;
declare const patch: Patch<Order>;
declare const patterns: string[];

test('a diff is tied to its type', () => {
  expectTypeOf(diff(order, order)).toEqualTypeOf<Patch<Order>>();
  expectTypeOf(diff(order, { lines: [] })).toEqualTypeOf<Patch<Order>>();
  expectTypeOf(diff(1, 2)).toEqualTypeOf<Patch<number>>();
  expectTypeOf(patch[0]?.op).toEqualTypeOf<'add' | 'remove' | 'replace' | 'move' | undefined>();
  expectTypeOf(patch).toExtend<Patch>();
  expectTypeOf(patch).toExtend<PatchOperation[]>();
  expectTypeOf(applyPatch(order, patch)).toEqualTypeOf<Order>();
  expectTypeOf(applyPatch({ lines: [] }, patch)).toEqualTypeOf<Order>();
  expectTypeOf(applyPatch(order, patch, { allow: ['note'] })).toEqualTypeOf<Order>();
});

test('in generic code too', () => {
  const replay = <TRoot>(before: TRoot, after: TRoot): TRoot =>
    applyPatch(before, diff(before, after), { allow: patterns });
  expectTypeOf(replay(order, order)).toEqualTypeOf<Order>();
});

test('any other patch gives unknown', () => {
  expectTypeOf(applyPatch(order, JSON.parse('[]'))).toBeUnknown();
  expectTypeOf(applyPatch(order, JSON.parse('[]'), { allow: ['note'] })).toBeUnknown();
  expectTypeOf(applyPatch(order, JSON.parse('[]'), { allow: patterns })).toBeUnknown();
  expectTypeOf(applyPatch(order, JSON.parse('[]'), JSON.parse('{}'))).toBeUnknown();
  expectTypeOf(applyPatch(JSON.parse('{}'), JSON.parse('[]'))).toBeUnknown();
  expectTypeOf(applyPatch(order, [])).toBeUnknown();
  expectTypeOf(applyPatch(order, [{ op: 'remove', path: '/lines' }])).toBeUnknown();
  expectTypeOf(applyPatch(order, patch.slice(1))).toBeUnknown();
  expectTypeOf(applyPatch(order, patch as Patch)).toBeUnknown();
  expectTypeOf(applyPatch(order, diff({ age: 1 }, { age: 2 }))).toBeUnknown();
});

test('a literal pattern in allow is checked', () => {
  applyPatch(order, [], { allow: ['note', 'lines.*.item.sku', ['lines', 0]] });
  // @ts-expect-error The pattern has a typo.
  applyPatch(order, [], { allow: ['note', 'lines.*.itme'] });
  // @ts-expect-error A pattern is no pointer.
  applyPatch(order, patch, { allow: ['/note'] });
});

test('rowKey is a name, or a function of any row or of the one that it declares', () => {
  diff(order, order, { rowKey: 'id' });
  diff(order, order, { rowKey: (row) => expectTypeOf(row.id).toBeUnknown() });
  diff(order, order, { rowKey: (row: Line) => row.item.sku });
  // @ts-expect-error There is no such option.
  diff(order, order, { key: 'id' });
});

test('a diff with tests is tied to its type, in generic code too', () => {
  const tested = diffWithTests(order, order, { rowKey: (row: Line) => row.id });
  expectTypeOf(tested).toEqualTypeOf<TestedPatch<Order>>();
  expectTypeOf(tested).not.toExtend<Patch>();
  expectTypeOf(patch).toExtend<TestedPatch<Order>>();
  expectTypeOf(applyPatch(order, tested)).toEqualTypeOf<Order>();
  expectTypeOf(applyPatch({ age: 1 }, tested)).toBeUnknown();
  const replay = <TRoot>(before: TRoot, after: TRoot): TRoot =>
    applyPatch(before, diffWithTests(before, after));
  expectTypeOf(replay(order, order)).toEqualTypeOf<Order>();
});

test('acceptPatch needs allow, checks its patterns, and gives an answer that narrows', () => {
  const answer = acceptPatch(order, null, { allow: ['note'], allowTests: ['lines.*.id'] });
  if (answer.ok) expectTypeOf(answer.value).toBeUnknown();
  else expectTypeOf(answer.status).toEqualTypeOf<400 | 403 | 409 | 413>();
  acceptPatch(order, null, { allow: patterns });
  // @ts-expect-error There is no list.
  acceptPatch(order, null, {});
  // @ts-expect-error The list may be missing.
  acceptPatch(order, null, { allow: patterns as string[] | undefined });
  // @ts-expect-error The pattern has a typo.
  acceptPatch(order, null, { allow: [], allowTests: ['lines.*.di'] });
});

test('map can convert pointers and paths', () => {
  expectTypeOf(['/a'].map(fromPointer).map(toPointer)).toEqualTypeOf<string[]>();
});
