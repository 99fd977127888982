import { isPeer, OURS, type Job } from '../jobs/job';
import { median } from '../processes';
import { closePeers, ratiosOf } from './ratios';
import { takeTurns } from './take-turns';

/** A contender's time over ours: the median of the rounds, and their least and greatest. */
export interface Ratio {
  median: number;
  least: number;
  most: number;
}

export interface SpeedResult {
  job: string;
  workload: string;
  /** Our median time per call. */
  nanoseconds: number;
  /** For each other contender, or `null` if its result was wrong. */
  ratios: Map<string, Ratio | null>;
  target: number | undefined;
}

export async function measureSpeed(
  job: string,
  { name: workload, target }: Job['workloads'][number],
  contenders: string[],
  rounds: number,
): Promise<SpeedResult> {
  const ourTimes: number[] = [];
  let others = contenders.filter((name) => name !== OURS);
  const byRound = new Map(others.map((name) => [name, [] as number[]]));

  for (let round = 1; round <= rounds; round++) {
    console.error(`${job}, ${workload}: round ${round} of ${rounds}`);
    const times = await takeTurns(job, workload, others, round === 1 ? 'check' : 'trust');
    const ratios = ratiosOf(times);
    ourTimes.push(...(times.get(OURS) ?? []));
    for (const [name, ratio] of ratios) byRound.get(name)?.push(ratio);
    if (round === 1) others = closePeers(ratios);
  }
  const ratios = new Map([...byRound].map(([name, found]) => [name, summarize(found)]));
  return { job, workload, target, nanoseconds: median(ourTimes), ratios };
}

/** The ratio to the fastest peer that gave a right result, if any did. */
export function fastestPeer({ ratios }: SpeedResult): [name: string, ratio: Ratio] | undefined {
  return [...ratios]
    .filter((entry): entry is [string, Ratio] => isPeer(entry[0]) && entry[1] !== null)
    .sort(([, a], [, b]) => a.median - b.median)[0];
}

function summarize(ratios: number[]): Ratio | null {
  if (ratios.length === 0) return null;
  return { median: median(ratios), least: Math.min(...ratios), most: Math.max(...ratios) };
}
