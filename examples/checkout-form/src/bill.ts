import { getAll } from '@keytree/access';
import type { Line, Plant } from './order';

export type PricedLine = Line & { amount: number };
type Bill = { lines: PricedLine[]; count: number; total: number };

export const PRICES: Record<Plant, number> = { Fern: 14, Bonsai: 38, Cactus: 9 };

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

function withAmount(line: Line): PricedLine {
  // While it is being typed, a quantity may be empty, negative or a fraction.
  const count = Math.max(0, Math.trunc(line.count) || 0);
  return { ...line, count, amount: count * PRICES[line.plant] };
}

export function billOf(lines: Line[], percentOff = 0): Bill {
  const bill = { lines: lines.map(withAmount) };
  const count = sum(getAll(bill, 'lines.*.count'));
  const subtotal = sum(getAll(bill, 'lines.*.amount'));
  return { ...bill, count, total: (subtotal * (100 - percentOff)) / 100 };
}

export function formatPrice(euros: number): string {
  return euros.toLocaleString('en', { style: 'currency', currency: 'EUR' });
}
