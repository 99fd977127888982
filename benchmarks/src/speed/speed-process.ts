// One contender on one workload. It says whether it is ready, then takes a turn for each message.
import { jobs } from '../jobs';
import type { Trial } from '../jobs/job';
import { cpuMilliseconds, liveBytes } from '../processes';
import type { Turn } from './take-turns';

const WARM_UP_MILLISECONDS = 100;
const TURN_MILLISECONDS = 10;

function isRight(trial: Trial): boolean {
  try {
    trial.check();
    return true;
  } catch {
    return false;
  }
}

/** Runs whole batches until they have taken this much CPU time. */
function run(trial: Trial, atLeast: number): Turn {
  const turn = { milliseconds: 0, calls: 0 };
  while (turn.milliseconds < atLeast) {
    trial.prepare?.();
    const start = cpuMilliseconds();
    trial.runBatch();
    turn.milliseconds += cpuMilliseconds() - start;
    turn.calls += trial.calls;
  }
  return turn;
}

const [jobName = '', workload = '', contender = '', mode] = process.argv.slice(2);
const job = jobs[jobName];
if (!job) throw new Error(`There is no job named "${jobName}".`);
const trial = await job.setUp(workload, contender);

const isReady = mode !== 'check' || isRight(trial);
if (isReady) {
  // What setting up left behind is not the contender's to collect.
  liveBytes();
  run(trial, WARM_UP_MILLISECONDS);
}
process.on('message', () => process.send?.(run(trial, TURN_MILLISECONDS)));
process.send?.(isReady);
