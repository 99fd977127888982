// A stand-in for a server, so that the example needs no network.
import { billOf } from './bill';
import type { Order } from './order';

export type Discount = { percentOff: number };
export type Receipt = { number: number; total: number };

const LATENCY = 700;
const BONSAI_IN_STOCK = 2;

let lastOrderNumber = 1000;

const roundTrip = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, LATENCY));

export async function checkCoupon(code: string): Promise<Discount> {
  await roundTrip();
  if (code.trim().toUpperCase() !== 'TREE10') throw new Error(`“${code}” is not a coupon.`);
  return { percentOff: 10 };
}

export async function sendOrder(order: Order & Discount): Promise<Receipt> {
  await roundTrip();
  const bonsai = order.lines.filter(({ plant }) => plant === 'Bonsai');
  if (billOf(bonsai).count > BONSAI_IN_STOCK) {
    throw new Error(`Only ${BONSAI_IN_STOCK} bonsai are left.`);
  }
  return { number: ++lastOrderNumber, total: billOf(order.lines, order.percentOff).total };
}
