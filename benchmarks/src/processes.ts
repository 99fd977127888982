import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs one of the built `*-process` entries, and returns the JSON that it prints. */
export function runProcess<TResult>(entry: string, ...args: string[]): TResult {
  const file = fileURLToPath(new URL(`../dist/${entry}.js`, import.meta.url));
  const printed = execFileSync(process.execPath, ['--expose-gc', file, ...args], {
    encoding: 'utf8',
    env: { ...process.env, NODE_ENV: 'production' },
  });
  return JSON.parse(printed) as TResult;
}

/** Unlike the clock, this ignores other programs and includes the collector's threads. */
export function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Collects garbage, and returns the size of what is left. */
export function liveBytes(): number {
  if (!globalThis.gc) throw new Error('Run Node with --expose-gc.');
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}
