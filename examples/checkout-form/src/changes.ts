import { changedPaths, diffWithTests, type TestedPatch } from '@keytree/access';
import { initialOrder, type Order } from './order';

/** Lines are matched by their ids. The patch tests those, so it cannot change the wrong line. */
export const patchBetween = (before: Order, after: Order): TestedPatch<Order> =>
  diffWithTests(before, after, { rowKey: 'id' });

/** Where an order differs from the initial one. A new line is one path, such as `lines[2]`. */
export function changesIn(order: Order): string[] {
  // Each line is compared with the one that has its id, wherever that stood.
  const lines = order.lines.map(({ id }) => initialOrder.lines.find((line) => line.id === id));
  return changedPaths({ ...initialOrder, lines }, order);
}
