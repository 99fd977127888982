import { createDeepEnumInterface, get, set } from '@keytree/access';

export function nestedData(): Record<string, unknown> {
  const order = { shipTo: { city: 'Oslo' }, lines: [{ sku: 'tea', count: 1 }] };
  const Field = createDeepEnumInterface(order);
  const moved = set(order, Field.shipTo.city, 'Bergen');

  return {
    'Field.shipTo.city': Field.shipTo.city,
    'get(order, thatPath)': get(order, Field.shipTo.city),
    'get(moved, thatPath)': get(moved, Field.shipTo.city),
    'moved.lines === order.lines': moved.lines === order.lines,
  };
}
