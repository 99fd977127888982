// Runs one instrumented example, and posts a verdict on each claim that it reaches.
import { pathToFileURL } from 'node:url';
import { inspect, isDeepStrictEqual } from 'node:util';
import { parentPort, workerData } from 'node:worker_threads';

/** @param {unknown} value */
const show = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true });

/** @type {(line: number, failure: string | undefined) => void} */
const report = (line, failure) => parentPort?.postMessage({ line, failure });

/**
 * A message is shown whole, or cut short with an ellipsis.
 * @type {(actual: string, shown: string) => boolean}
 */
function isShownAs(actual, shown) {
  const start = shown.replace(/\s*(…|\.\.\.)$/, '');
  return start === shown ? actual === shown : actual.startsWith(start);
}

const claims = {
  /** @type {(line: number, actual: unknown, expected: unknown) => void} */
  gave(line, actual, expected) {
    const holds = isDeepStrictEqual(actual, expected);
    report(line, holds ? undefined : `Shows ${show(expected)}, but gives ${show(actual)}`);
  },

  /** @type {(line: number, error: unknown, expected: { name: string, message?: string }) => void} */
  threw(line, error, { name, message }) {
    if (!(error instanceof Error)) return report(line, `Throws ${show(error)}, which is no Error`);
    const holds = error.name === name && (!message || isShownAs(error.message, message));
    report(line, holds ? undefined : `Throws something else: ${error}`);
  },

  /** @type {(line: number) => void} */
  didNotThrow: (line) => report(line, 'Does not throw.'),
};

Object.defineProperty(globalThis, '__claims', { value: claims });
await import(pathToFileURL(workerData).href);
