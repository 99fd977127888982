import { expect, test, vi } from 'vitest';

test('the tour prints the result of each stop', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  await import('./main');
  const printed = log.mock.calls.join('\n').replace(/ +/g, ' ');

  expect(printed).toContain('keys in @clerk/localizations 1608');
  expect(printed).toContain("get(enUS, thatKey) 'Enter your password'");
  expect(printed).toContain("item_other { cart: { item: 'cart.item' } }");
  expect(printed).toContain("count: 1 }) 'One item'\n t(thatKey, { count: 3 }) '3 items'");
  expect(printed).toContain("getAll(sale, 'lines.*.price') [ 4, 10 ]");
  expect(printed).toContain("changedPaths(cart, sale) [ 'lines[1].price' ]");
  expect(printed).toContain('types in the matrix 18');
  expect(printed).toContain('valueGuard(Api.user)(thatType) false');
  expect(printed).toContain("Api.team.put.success 'api/team/put/success'");
  expect(printed).toContain("get(order, thatPath) 'Oslo'\n get(moved, thatPath) 'Bergen'");
  expect(printed).toContain("{ cart: [ 'tea' ], failures: [ 'api/team/put/failure' ] }");
  expect(printed).toContain('the first call { status: 504 }');
  expect(printed).toContain("the state after both { status: 'success', data: 'Ada' }");
});
