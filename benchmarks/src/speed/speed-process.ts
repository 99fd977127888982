// Times one contender on one workload. Prints nanoseconds per call, or null for a wrong result.
import { Bench } from 'tinybench';
import { jobs } from '../jobs';
import type { Trial } from '../jobs/job';
import { cpuMilliseconds, liveBytes } from '../processes';

function isRight(trial: Trial): boolean {
  try {
    trial.check();
    return true;
  } catch {
    return false;
  }
}

function nanosecondsPerCall(trial: Trial): number {
  const bench = new Bench({
    now: cpuMilliseconds,
    throws: true,
    warmupTime: 200,
    warmupIterations: 1,
    time: 200,
    iterations: 2,
  });
  bench.add('batch', trial.runBatch, { async: false, beforeEach: () => trial.prepare?.() });
  // What setting up left behind is not the contender's to collect.
  liveBytes();
  const result = bench.runSync()[0]?.result;
  if (result?.state !== 'completed') throw new Error('The trial did not complete.');
  // The mean, so that the batches in which garbage is collected count too.
  return (result.latency.mean * 1e6) / trial.calls;
}

const [jobName = '', workload = '', contender = ''] = process.argv.slice(2);
const job = jobs[jobName];
if (!job) throw new Error(`There is no job named "${jobName}".`);
const trial = await job.setUp(workload, contender);
console.log(JSON.stringify(isRight(trial) ? nanosecondsPerCall(trial) : null));
