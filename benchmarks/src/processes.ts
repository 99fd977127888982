import { execFileSync, fork, type ChildProcess } from 'node:child_process';
import { fileURLToPath } from 'node:url';

// With no helper threads, all of a contender's compiling and collecting is done in its own turn.
const FLAGS = ['--expose-gc', '--single-threaded'];
const env = { ...process.env, NODE_ENV: 'production' };
const fileOf = (entry: string): string =>
  fileURLToPath(new URL(`../dist/${entry}.js`, import.meta.url));

/** Runs one of the built `*-process` entries, and returns the JSON that it prints. */
export function runProcess<TResult>(entry: string, ...args: string[]): TResult {
  const printed = execFileSync(process.execPath, [...FLAGS, fileOf(entry), ...args], {
    encoding: 'utf8',
    env,
  });
  return JSON.parse(printed) as TResult;
}

/** Starts one of the built `*-process` entries, which stays alive to answer messages. */
export function startProcess(entry: string, ...args: string[]): ChildProcess {
  return fork(fileOf(entry), args, { execArgv: FLAGS, env });
}

/** The next message from a process. It rejects if the process ends first. */
export function nextMessage<TMessage>(child: ChildProcess): Promise<TMessage> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`"${child.spawnargs.join(' ')}" ended early.`));
    child.once('exit', fail).once('message', (message) => {
      child.off('exit', fail);
      resolve(message as TMessage);
    });
  });
}

/** Unlike the clock, this does not count the time that other programs take. */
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
