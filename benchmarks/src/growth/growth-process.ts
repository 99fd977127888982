// Measures one function on a tree of 10^levels leaves. Prints time and peak heap, per leaf.
import { GCProfiler } from 'node:v8';
import { keep } from '../jobs/job';
import { cpuMilliseconds, liveBytes } from '../processes';
import { subjects } from './subjects';

const [name = '', levels = ''] = process.argv.slice(2);
const leaves = 10 ** Number(levels);
const call = subjects[name]?.(Array<number>(Number(levels)).fill(10));
if (!call) throw new Error(`There is no subject named "${name}".`);

// The same number of leaves at every size, once to warm up and once on the clock.
const runMillionLeaves = (): void => {
  for (let done = 0; done < 1e6; done += leaves) keep(call());
};
runMillionLeaves();
liveBytes();
const start = cpuMilliseconds();
runMillionLeaves();
// Milliseconds for a million leaves are nanoseconds for one.
const nanoseconds = cpuMilliseconds() - start;

keep(undefined);
const before = liveBytes();
const profiler = new GCProfiler();
profiler.start();
keep(call());
// The heap is at its fullest just before a collection, or at the end.
const atEnd = process.memoryUsage().heapUsed;
const peak = Math.max(
  atEnd,
  ...profiler.stop().statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize),
);

console.log(JSON.stringify({ nanoseconds, bytes: (peak - before) / leaves }));
