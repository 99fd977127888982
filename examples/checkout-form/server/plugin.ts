import type { IncomingHttpHeaders } from 'node:http';
import { json } from 'node:stream/consumers';
import type { Connect, Plugin } from 'vite';
import { checkCoupon, placeOrder, type Answer } from './shop.ts';

const routes = new Map<string, (body: unknown, headers: IncomingHttpHeaders) => Answer>([
  ['POST /api/coupon', checkCoupon],
  ['POST /api/order', (patch, headers) => placeOrder(patch, headers['idempotency-key'])],
]);

const serveShop: Connect.NextHandleFunction = async (request, response, next) => {
  const route = routes.get(`${request.method} ${request.url}`);
  if (!route) return next();
  // A body that is not JSON becomes `undefined`, which each route answers with status 400.
  // A server that others can reach must also limit the body's size.
  const { status, body } = route(await json(request).catch(() => undefined), request.headers);
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
};

/** Serves the shop beside the page, so that one command starts both. */
export const shop: Plugin = {
  name: 'shop',
  configureServer(server) {
    server.middlewares.use(serveShop);
  },
  configurePreviewServer(server) {
    server.middlewares.use(serveShop);
  },
};
