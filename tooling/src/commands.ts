import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { root } from './workspace';

// On Windows, npm, pnpm and changeset are batch files, which only a shell can start.
const options: SpawnSyncOptions = { cwd: root, shell: process.platform === 'win32' };

/** Runs a command in the repository's root, and throws if it fails. */
export function run(command: string, ...args: string[]): void {
  const { error, status } = spawnSync(command, args, { ...options, stdio: 'inherit' });
  if (error) throw error;
  if (status !== 0) throw new Error(`"${[command, ...args].join(' ')}" failed.`);
}

/** Gives what a command prints, whether it succeeds or not. */
export function outputOf(command: string, ...args: string[]): string {
  const { error, stdout } = spawnSync(command, args, { ...options, encoding: 'utf8' });
  if (error) throw error;
  return stdout.trim();
}
