import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { preview, type Connect, type Plugin } from 'vite';

export const example = dirname(
  createRequire(import.meta.url).resolve('keytree-checkout-form/package.json'),
);

export interface CheckoutServer {
  origin: string;
  /** Gets each request for the shop first. It can answer, hang, or call `next` to pass it on. */
  intercept: Connect.NextHandleFunction | undefined;
  close: () => Promise<void>;
}

/** Serves the built example on a free loopback port, with a shop that has no orders yet. */
export async function serveCheckout(): Promise<CheckoutServer> {
  const faults: Plugin = {
    name: 'faults',
    enforce: 'pre',
    configurePreviewServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        if (server.intercept && request.url?.startsWith('/api/'))
          server.intercept(request, response, next);
        else next();
      });
    },
  };
  const vite = await preview({
    root: example,
    plugins: [faults],
    preview: { host: '127.0.0.1', port: 0 },
  });
  const server: CheckoutServer = {
    origin: vite.resolvedUrls?.local[0] ?? '',
    intercept: undefined,
    close: () => vite.close(),
  };
  return server;
}
