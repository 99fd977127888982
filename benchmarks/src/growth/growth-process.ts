// Measures one function on an input of one size, and prints its `Growth`.
import { GCProfiler } from 'node:v8';
import { keep } from '../jobs/job';
import { cpuMilliseconds, liveBytes } from '../processes';
import { subjects, type Growth } from './subjects';

/** A small input is repeated up to this size, so that its garbage is collected on the clock too. */
const LEAST_WORK = 300_000;

function nanosecondsPerItem(call: () => unknown, size: number): number {
  const calls = Math.ceil(LEAST_WORK / size);
  const start = cpuMilliseconds();
  for (let done = 0; done < calls; done++) keep(call());
  return ((cpuMilliseconds() - start) * 1e6) / (calls * size);
}

function peakBytes(call: () => unknown): number {
  keep(undefined);
  const before = liveBytes();
  const profiler = new GCProfiler();
  profiler.start();
  keep(call());
  // The heap is at its fullest just before a collection, or at the end.
  const atEnd = process.memoryUsage().heapUsed;
  const { statistics } = profiler.stop();
  const peaks = statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize);
  return Math.max(atEnd, ...peaks) - before;
}

const [name = '', sizeText] = process.argv.slice(2);
const size = Number(sizeText);
const setUp = subjects[name];
if (!setUp) throw new Error(`There is no subject named "${name}".`);

const warmUp = setUp(10_000);
for (let done = 0; done < 5; done++) keep(warmUp());

const call = setUp(size);
const bytes = peakBytes(call) / size;
const growth: Growth = { bytes, nanoseconds: nanosecondsPerItem(call, size) };
console.log(JSON.stringify(growth));
