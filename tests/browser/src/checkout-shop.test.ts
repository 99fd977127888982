// The example's shop as `npm run dev` serves it, with requests that the page would never send.
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { example } from './checkout-server';

let server;

beforeAll(async () => {
  server = await createServer({ root: example, server: { host: '127.0.0.1', port: 0 } });
  await server.listen();
});

afterAll(() => server?.close());

const KEY = { 'Idempotency-Key': 'a' };

test.each([
  [200, 'coupon', '" tree10 "', {}, { percentOff: 10 }],
  [400, 'coupon', '7', {}],
  [400, 'order', '[]', {}],
  [400, 'order', '[{', KEY],
  [403, 'order', '[{"op":"add","path":"/total","value":0}]', KEY],
  [409, 'order', '[{"op":"test","path":"/lines/0/id","value":9}]', KEY],
  [422, 'order', '[]', KEY],
])('status %i for the %s %s', async (status, route, body, headers, answer) => {
  const url = `${server.resolvedUrls.local[0]}api/${route}`;
  const response = await fetch(url, { method: 'POST', headers, body });
  expect(response.status).toBe(status);
  expect(await response.json()).toEqual(answer ?? { message: expect.any(String) });
});
