import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Problem } from '../problem';
import type { Claim } from './claims';
import type { Example } from './compile';
import { instrument } from './instrument';

/** The example's line in an error's stack, or else its first line. */
function lineOf(error: unknown, { source }: Example): number {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const [, place] = stack.split(`${basename(source.fileName)}:`);
  if (place) return parseInt(place);
  return source.getLineAndCharacterOfPosition(source.text.search(/\S|$/)).line + 1;
}

/** Runs an example in a thread of its own, so that it shares no module or global with another. */
export async function run(example: Example, claims: Claim[], timeout: number): Promise<Problem[]> {
  const { file, source } = example;
  const isCommonJs = /\.c[jt]s$/.test(source.fileName);
  const script = `${source.fileName}.${isCommonJs ? 'cjs' : 'mjs'}`;
  writeFileSync(script, instrument(source, claims, isCommonJs));

  const worker = new Worker(new URL('worker.js', import.meta.url), {
    workerData: script,
    execArgv: ['--enable-source-maps'],
    stdout: true,
  });
  worker.stdout.resume();

  const problems: Problem[] = [];
  const unreached = new Set(claims.map(({ line }) => line));
  worker.on('message', ({ line, failure }: { line: number; failure: string | undefined }) => {
    unreached.delete(line);
    if (failure) problems.push({ file, line, message: failure });
  });

  const signal = AbortSignal.timeout(timeout);
  try {
    const [status] = await once(worker, 'exit', { signal });
    if (status !== 0) throw new Error(`The example exited with status ${status}.`);
  } catch (error) {
    await worker.terminate();
    const message = signal.aborted ? `Still runs after ${timeout} ms.` : `Uncaught ${error}`;
    return [...problems, { file, line: lineOf(error, example), message }];
  }
  for (const line of unreached) problems.push({ file, line, message: 'This line never runs.' });
  return problems;
}
