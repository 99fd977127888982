import { FLOOR, OURS, type Job } from '../jobs/job';
import { median } from '../processes';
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

/** A peer that takes this many times as long as the fastest cannot be it, and gets no more rounds. */
const FAR_BEHIND = 1.5;

export async function measureSpeed(
  job: string,
  { name: workload, target }: Job['workloads'][number],
  contenders: string[],
  rounds: number,
): Promise<SpeedResult> {
  const ourTimes: number[] = [];
  const byRound = new Map(
    contenders.filter((name) => name !== OURS).map((name) => [name, [] as number[]]),
  );
  const resultSoFar = (): SpeedResult => ({
    job,
    workload,
    target,
    nanoseconds: median(ourTimes),
    ratios: new Map([...byRound].map(([name, ratios]) => [name, summarize(ratios)])),
  });

  for (let round = 1; round <= rounds; round++) {
    console.error(`${job}, ${workload}: round ${round} of ${rounds}`);
    const times =
      round === 1 ?
        await takeTurns(job, workload, contenders, 'check')
      : await takeTurns(job, workload, [OURS, ...closePeers(resultSoFar())], 'trust');
    const ours = times.get(OURS) ?? [];
    ourTimes.push(...ours);
    for (const [name, theirs] of times) byRound.get(name)?.push(ratioWithinTurns(theirs, ours));
  }
  return resultSoFar();
}

export function ratioWithinTurns(theirs: number[], ours: number[]): number {
  return median(theirs.map((time, turn) => time / (ours[turn] ?? NaN)));
}

/** The ratio to the fastest peer that gave a right result, if any did. */
export function fastestPeer(result: SpeedResult): [name: string, ratio: Ratio] | undefined {
  return rankPeers(result)[0];
}

function closePeers(result: SpeedResult): string[] {
  const best = fastestPeer(result)?.[1].median ?? 0;
  return rankPeers(result)
    .filter(([, ratio]) => ratio.median < best * FAR_BEHIND)
    .map(([name]) => name);
}

function rankPeers({ ratios }: SpeedResult): [name: string, ratio: Ratio][] {
  return [...ratios]
    .filter((entry): entry is [string, Ratio] => entry[0] !== FLOOR && entry[1] !== null)
    .sort(([, a], [, b]) => a.median - b.median);
}

function summarize(ratios: number[]): Ratio | null {
  if (ratios.length === 0) return null;
  return { median: median(ratios), least: Math.min(...ratios), most: Math.max(...ratios) };
}
