// The page's requests to the shop. Each failure is an error with a message to show to the user.
import { z } from './zod';

const TIMEOUT = 10_000;

const discountSchema = z.object({ percentOff: z.number() });
const receiptSchema = z.object({ number: z.int(), total: z.number() });
const errorSchema = z.object({ message: z.string().min(1) });

export type Discount = z.infer<typeof discountSchema>;
export type Receipt = z.infer<typeof receiptSchema>;

async function post<TAnswer>(
  url: string,
  body: unknown,
  schema: z.ZodType<TAnswer>,
  headers?: Record<string, string>,
): Promise<TAnswer> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...headers },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT),
  }).catch(() => {
    throw new Error('The shop did not answer. Check your connection and try again.');
  });

  // The body may be cut off, or be a proxy's HTML page.
  const json: unknown = await response.json().catch(() => undefined);
  const answer = schema.safeParse(json);
  if (response.ok && answer.success) return answer.data;
  const message = errorSchema.safeParse(json).data?.message;
  throw new Error(message ?? 'The shop’s answer could not be read. Try again.');
}

export function checkCoupon(code: string): Promise<Discount> {
  return post('/api/coupon', code, discountSchema);
}

// `crypto.randomUUID` is missing on plain HTTP, as when a phone opens the dev server.
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

let orderKey = newKey();

/**
 * The shop may have placed an order whose answer was lost. Every attempt therefore sends the same
 * key until a receipt arrives, and the shop places one order for each key.
 */
export async function sendOrder(patch: unknown): Promise<Receipt> {
  const receipt = await post('/api/order', patch, receiptSchema, { 'Idempotency-Key': orderKey });
  orderKey = newKey();
  return receipt;
}
