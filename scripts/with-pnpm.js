// Runs a workspace tool on a machine that may have nothing but Node and npm.
// Usage: node scripts/with-pnpm.js TOOL [ARGUMENT...]
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs a command in the workspace root, and exits with its status if it fails.
 * @param {string} command
 * @param {string[]} args
 */
function run(command, args) {
  const { error, status } = spawnSync(command, args, {
    cwd: root,
    stdio: 'inherit',
    // On Windows these tools are batch files, which only a shell can start.
    shell: process.platform === 'win32',
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string} folder */
function useToolsOf(folder) {
  const tools = join(root, folder, 'node_modules', '.bin');
  process.env.PATH = tools + delimiter + process.env.PATH;
}

function installWorkspace() {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const prefix = `.cache/${packageManager.replace('@', '-')}`;
  if (!existsSync(join(root, prefix, 'node_modules', '.bin', 'pnpm'))) {
    run('npm', ['install', '--prefix', prefix, '--no-save', '--loglevel=error', packageManager]);
  }
  useToolsOf(prefix);
  run('pnpm', ['install', '--frozen-lockfile', '--loglevel=error']);
}

const [tool, ...args] = process.argv.slice(2);
if (!tool) throw new Error('Name a tool to run, as in: node scripts/with-pnpm.js turbo run test');

process.env.TURBO_TELEMETRY_DISABLED = '1';
// pnpm installs by itself before it runs a script (verifyDepsBeforeRun).
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) installWorkspace();
useToolsOf('.');
run(tool, args);
