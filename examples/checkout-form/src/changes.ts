import { changedPaths, diff, type Patch } from '@keytree/access';
import { initialOrder, type Order } from './order';

/** Lines are matched by their ids, so removing one is one operation. */
export const patchBetween = (before: Order, after: Order): Patch<Order> =>
  diff(before, after, { rowKey: 'id' });

/** Where an order differs from the initial one. A new line is one path, such as `lines[2]`. */
export function changesIn(order: Order): string[] {
  // Each line is compared with the one that has its id, wherever that stood.
  const lines = order.lines.map(({ id }) => initialOrder.lines.find((line) => line.id === id));
  return changedPaths({ ...initialOrder, lines }, order);
}
