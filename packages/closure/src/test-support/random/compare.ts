import { createContext, runInContext } from 'node:vm';
import { compile } from '../../compile';
import { seeded } from './program';

export interface Difference {
  readonly source: string;
  readonly expected: string;
  readonly actual: string;
}

/**
 * Compiles random programs in one run of the compiler, and gives those that then do something else.
 * Warnings are ignored: a program with a warning must work too.
 */
export async function findDifferences(programs: readonly string[]): Promise<Difference[]> {
  const { code, diagnostics } = await compile({
    sources: programs.map((source, at) => ({ path: `${at}.js`, code: `${source}export {};` })),
    globals: ['probe'],
    flags: ['--env=CUSTOM'],
  });
  if (code === null)
    throw new Error(JSON.stringify(diagnostics.filter((it) => it.level === 'error')));
  const expected = tracesOf(programs.map((it) => `(() => {'use strict';${it}})();`).join('\n'));
  const actual = tracesOf(code);
  return programs
    .map((source, at) => ({ source, expected: String(expected[at]), actual: String(actual[at]) }))
    .filter((it) => it.expected !== it.actual);
}

/** Runs a script, and gives all that each program in it logged, asked for, returned and threw. */
function tracesOf(script: string): string[][] {
  const traces: string[][] = [];
  const tasks: (() => void)[] = [];
  let isLoaded = false;

  function probe(index: number): object {
    const trace: string[] = [];
    traces.push(trace);
    const random = seeded(String(index));
    const log = (...values: unknown[]): unknown => {
      trace.push(JSON.stringify(values, describe));
      return values[0];
    };
    const fail = (error: unknown): unknown => log('threw', error);
    const input = (): unknown => log(Math.floor(random() * 3));
    function run(task: () => unknown): void {
      try {
        const result = task() as Promise<unknown> | undefined;
        if (result?.then) result.then(log, fail);
        else log(result);
      } catch (error) {
        fail(error);
      }
    }
    return {
      log,
      input,
      // An exception at the top level would stop the other programs too.
      risk: () => isLoaded && input() === 0,
      later: (task: () => unknown) => void tasks.push(() => run(task)),
    };
  }

  // The context runs its own promises before each call returns, and a loop that never ends times out.
  const context = createContext({ probe, tasks }, { microtaskMode: 'afterEvaluate' });
  runInContext(script, context, { timeout: 30_000 });
  isLoaded = true;
  for (let round = 0; round < 3; round++) {
    runInContext('for (const task of tasks.splice(0)) task();', context, { timeout: 30_000 });
  }
  return traces;
}

/** Tells `undefined`, `NaN` and `null` apart, which JSON does not. A function's text may change. */
function describe(_: string, value: unknown): unknown {
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' ? value : `${typeof value} ${String(value)}`;
}
