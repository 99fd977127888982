import { changedPaths, getAll, setAll } from '@keytree/access';

export function manyPaths(): Record<string, unknown> {
  const cart = { lines: [{ price: 4 }, { price: 12 }] };
  const sale = setAll(cart, 'lines.*.price', (price) => Math.min(price, 10));

  return {
    "getAll(cart, 'lines.*.price')": getAll(cart, 'lines.*.price'),
    "getAll(sale, 'lines.*.price')": getAll(sale, 'lines.*.price'),
    'changedPaths(cart, sale)': changedPaths(cart, sale),
  };
}
