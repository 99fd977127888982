import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { createFolder } from './folder';
import { PATH, quietTools, type Environment } from './shell';

const LOOPBACK = '127.0.0.1';

export interface LocalRegistry {
  readonly url: string;
  /** An environment in which npm and pnpm know of this registry and can reach no other. */
  readonly sealed: Environment;
  /** Every version of a package that has been published, oldest first. */
  readonly versionsOf: (name: string) => Promise<string[]>;
  /** The manifest that the registry holds for a package's latest version. */
  readonly latestOf: (name: string) => Promise<unknown>;
  readonly stop: () => void;
}

/** Starts an empty verdaccio on a free loopback port. It has no uplink, so it passes nothing on. */
export async function startLocalRegistry(): Promise<LocalRegistry> {
  const home = createFolder('registry');
  home.write('config.yaml', {
    storage: './storage',
    uplinks: {},
    packages: { '@keytree/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  });
  const server = (await runServer(join(home.path, 'config.yaml'))) as Server;
  await once(server.listen(0, LOOPBACK), 'listening');
  const host = `${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  const url = `http://${host}/`;

  // npm will not publish without a token, though this registry asks for none.
  home.write('.npmrc', `@keytree:registry=${url}\n//${host}/:_authToken=none\n`);
  home.write('global.npmrc', '');

  return {
    url,
    // Nothing is inherited but the PATH, so there is no login for any other registry. And this
    // server is the proxy, so a request for another host would end here as well.
    sealed: {
      ...quietTools,
      PATH,
      // Git asks a remote for its tags, and may then reach only one on this machine.
      GIT_ALLOW_PROTOCOL: 'file',
      HOME: home.path,
      npm_config_userconfig: join(home.path, '.npmrc'),
      npm_config_globalconfig: join(home.path, 'global.npmrc'),
      npm_config_registry: url,
      npm_config_proxy: url,
      npm_config_https_proxy: url,
      npm_config_noproxy: LOOPBACK,
    },
    async versionsOf(name) {
      const response = await fetch(url + name);
      const { versions = {} } = (await response.json()) as { versions?: object };
      return Object.keys(versions);
    },
    latestOf: async (name) => (await fetch(`${url}${name}/latest`)).json(),
    stop: () => server.close().closeAllConnections(),
  };
}
