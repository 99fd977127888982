import { devNull } from 'node:os';
import { delimiter } from 'node:path';
import process from 'node:process';
import { execa } from 'execa';
import { cache, checkout } from './checkout';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Runs a command and gives its standard output. If it fails, the error holds all that it printed. */
export type Run = (command: string, ...args: string[]) => Promise<string>;

/** What npm, pnpm, turbo, Vitest or a git hook leave behind on the way to these tests. */
const LEFT_BY_A_TOOL = /^(npm_|pnpm_script|turbo_|vitest|git_|(node_path|node_env|init_cwd)$)/i;
const REACHES_THE_REGISTRY = /^npm_config_(registry|userconfig|cache|cafile|\w*proxy)$/i;

/** The PATH without the checkout's own tools, apart from the pnpm that it may have fetched. */
export const PATH = (process.env['PATH'] ?? '')
  .split(delimiter)
  .filter((folder) => !folder.startsWith(checkout) || folder.startsWith(cache))
  .join(delimiter);

/** Keeps git to its defaults, and every tool from calling home. */
export const quietTools: Environment = {
  GIT_CONFIG_GLOBAL: devNull,
  GIT_AUTHOR_NAME: 'keytree tests',
  GIT_AUTHOR_EMAIL: 'tests@keytree.invalid',
  GIT_COMMITTER_NAME: 'keytree tests',
  GIT_COMMITTER_EMAIL: 'tests@keytree.invalid',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  pnpm_config_update_notifier: 'false',
};

/** A user's terminal, from which nothing in the checkout's `node_modules` can be reached. */
export const terminal: Environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !LEFT_BY_A_TOOL.test(name) || REACHES_THE_REGISTRY.test(name),
    ),
  ),
  ...quietTools,
  PATH,
  npm_config_prefer_offline: 'true',
};

export function shell(cwd: string, env: Environment = terminal): Run {
  return async (command, ...args) => {
    const { stdout } = await execa(command, args, { cwd, env, extendEnv: false, stdin: 'ignore' });
    return stdout;
  };
}
