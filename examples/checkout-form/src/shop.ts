// A stand-in for a server, so that the example needs no network.
import { acceptPatch } from '@keytree/access';
import { billOf } from './bill';
import { initialOrder, orderSchema } from './order';

export type Discount = { percentOff: number };
export type Receipt = { number: number; total: number };

const LATENCY = 700;
const BONSAI_IN_STOCK = 2;

let lastOrderNumber = 1000;

const roundTrip = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, LATENCY));

function discountFor(code: string): Discount {
  if (code.trim().toUpperCase() !== 'TREE10') throw new Error(`“${code}” is not a coupon.`);
  return { percentOff: 10 };
}

export async function checkCoupon(code: string): Promise<Discount> {
  await roundTrip();
  return discountFor(code);
}

/** Takes the changes to the order that the shop has stored. Like a server, it trusts none of them. */
export async function sendOrder(patch: unknown): Promise<Receipt> {
  await roundTrip();
  const answer = acceptPatch(initialOrder, patch, {
    allow: ['lines', 'contact', 'address', 'coupon'],
  });
  if (!answer.ok) throw new Error(`The shop answered with status ${answer.status}.`);
  const { lines, coupon } = orderSchema.parse(answer.value);

  const bonsai = lines.filter(({ plant }) => plant === 'Bonsai');
  if (billOf(bonsai).count > BONSAI_IN_STOCK) {
    throw new Error(`Only ${BONSAI_IN_STOCK} bonsai are left.`);
  }
  const percentOff = coupon.trim() ? discountFor(coupon).percentOff : 0;
  return { number: ++lastOrderNumber, total: billOf(lines, percentOff).total };
}
