import { jobs } from '../jobs';
import { FLOOR, OURS, type Target } from '../jobs/job';
import { median, runProcess } from '../processes';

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
  targets: Target[];
}

export function measureSpeed(jobName: string, rounds: number, only?: string): SpeedResult[] {
  const { contenders = [], workloads = [] } = jobs[jobName] ?? {};
  return workloads
    .filter(({ name }) => !only || name.includes(only))
    .map(({ name: workload, targets }) => {
      const times = new Map(contenders.map((contender) => [contender, [] as number[]]));
      for (let round = 1; round <= rounds; round++) {
        console.error(`${jobName}, ${workload}: round ${round} of ${rounds}`);
        for (const [contender, found] of shuffled([...times])) {
          if (found.some(Number.isNaN)) continue;
          found.push(
            runProcess<number | null>('speed-process', jobName, workload, contender) ?? NaN,
          );
        }
      }
      const ours = times.get(OURS) ?? [];
      if (ours.some(Number.isNaN))
        throw new Error(`${jobName} gave a wrong result on ${workload}.`);
      times.delete(OURS);
      const ratios = new Map(
        [...times].map(([contender, theirs]) => [contender, ratioOf(theirs, ours)]),
      );
      return { job: jobName, workload, nanoseconds: median(ours), ratios, targets };
    });
}

/** The ratio to the fastest peer that gave a right result, if any did. */
export function fastestPeer({ ratios }: SpeedResult): [name: string, ratio: Ratio] | undefined {
  return [...ratios]
    .filter((entry): entry is [string, Ratio] => entry[0] !== FLOOR && entry[1] !== null)
    .sort(([, a], [, b]) => a.median - b.median)[0];
}

function ratioOf(theirs: number[], ours: number[]): Ratio | null {
  if (theirs.some(Number.isNaN)) return null;
  const ratios = theirs.map((time, round) => time / (ours[round] ?? NaN));
  return { median: median(ratios), least: Math.min(...ratios), most: Math.max(...ratios) };
}

function shuffled<TItem>(items: TItem[]): TItem[] {
  return items
    .map((item) => ({ item, rank: Math.random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
