import { delimiter, dirname } from 'node:path';
import { checkout } from './checkout';
import { PATH, shell, terminal, type Environment } from './shell';
import { commandOf, type Tool } from './tools';

const withTools = (...tools: Tool[]): Environment => ({
  ...terminal,
  // Under CI, pnpm and yarn 4 would not change a lock file, as they do for a user.
  CI: 'false',
  PATH: [...tools.map((tool) => dirname(commandOf(tool))), PATH].join(delimiter),
});

/** The registry that npm installs from. yarn and pnpm 11 have to be told of it. */
export const publicRegistry = await shell(checkout)('npm', 'config', 'get', 'registry');

/** For each package manager, a terminal in which its usual command starts that version. */
export const terminalWith = {
  /** The npm that came with the Node that runs the tests. */
  npm: withTools(),
  'npm 12': withTools('npm 12', 'Node 22'),
  'pnpm 10': withTools('pnpm 10'),
  'pnpm 11': {
    ...withTools('pnpm 11', 'Node 22'),
    pnpm_config_registry: publicRegistry,
  },
  'yarn 1': {
    ...withTools('yarn 1'),
    YARN_REGISTRY: publicRegistry,
    YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
  },
  'yarn 4': {
    ...withTools('yarn 4'),
    YARN_NPM_REGISTRY_SERVER: publicRegistry,
    YARN_ENABLE_TELEMETRY: 'false',
    YARN_ENABLE_HARDENED_MODE: 'false',
  },
} satisfies Record<string, Environment>;
