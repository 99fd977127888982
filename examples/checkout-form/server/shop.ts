// The shop's rules. They run on the server, and trust nothing that the page sends.
import { acceptPatch } from '@keytree/access';
import type { Discount, Receipt } from '../src/api.ts';
import { billOf } from '../src/bill.ts';
import { initialOrder, orderSchema } from '../src/order.ts';

export type Answer = { status: number; body: Discount | Receipt | { message: string } };

const BONSAI_IN_STOCK = 2;
const COUPONS = new Map([['TREE10', 10]]);

/** The orders that were placed, by idempotency key. */
const placed = new Map<string, { json: string; receipt: Receipt }>();

const reject = (status: number, message: string): Answer => ({ status, body: { message } });
const percentOffFor = (code: string): number | undefined => COUPONS.get(code.trim().toUpperCase());

export function checkCoupon(code: unknown): Answer {
  if (typeof code !== 'string') return reject(400, 'Send the code as a JSON string.');
  const percentOff = percentOffFor(code);
  if (!percentOff) return reject(422, `“${code}” is not a coupon.`);
  return { status: 200, body: { percentOff } };
}

/** Applies a patch to the stored basket, and places the result at most once for each key. */
export function placeOrder(patch: unknown, key: unknown): Answer {
  if (typeof key !== 'string') return reject(400, 'Send an Idempotency-Key header.');
  const patched = acceptPatch(initialOrder, patch, {
    allow: ['lines', 'contact', 'address', 'coupon'],
  });
  if (!patched.ok) return reject(patched.status, 'The shop cannot make these changes.');
  const order = orderSchema.safeParse(patched.value).data;
  if (!order) return reject(422, 'The order has an invalid field.');

  const json = JSON.stringify(order);
  const earlier = placed.get(key);
  if (earlier?.json === json) return { status: 200, body: earlier.receipt };
  if (earlier) {
    const news = `Order ${earlier.receipt.number} was placed before your latest changes.`;
    return reject(409, `${news} Undo them and try again to see its receipt.`);
  }

  const bonsai = billOf(order.lines.filter(({ plant }) => plant === 'Bonsai')).count;
  if (bonsai > BONSAI_IN_STOCK) return reject(409, `Only ${BONSAI_IN_STOCK} bonsai are left.`);
  const percentOff = percentOffFor(order.coupon);
  if (order.coupon.trim() && !percentOff) return reject(422, `“${order.coupon}” is not a coupon.`);

  const receipt = { number: 1001 + placed.size, total: billOf(order.lines, percentOff).total };
  placed.set(key, { json, receipt });
  return { status: 201, body: receipt };
}
