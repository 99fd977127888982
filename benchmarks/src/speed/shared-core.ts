import { spawnSync, type ChildProcess } from 'node:child_process';

/** The first core that this process may use. It takes `taskset`, which only Linux has. */
export const SHARED_CORE = /: (\d+)/.exec(taskset(`${process.pid}`))?.[1];

/** Each core's speed drifts on its own, and on an idle machine a process stays where it started. */
export function moveToSharedCore({ pid }: ChildProcess): void {
  if (SHARED_CORE !== undefined) taskset(SHARED_CORE, `${pid}`);
}

function taskset(...args: string[]): string {
  return spawnSync('taskset', ['--cpu-list', '--pid', ...args], { encoding: 'utf8' }).stdout ?? '';
}
