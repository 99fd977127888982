import { isPeer, OURS, RELEASE } from '../jobs/job';
import { median } from '../processes';

/** Each contender's nanoseconds per call, in each turn that it took. */
export type Times = Map<string, number[]>;

/** A peer that takes this many times as long as the fastest one cannot turn out to be it. */
const FAR_BEHIND = 1.25;

/** Each other contender's time over ours in the same turn, as the median of its turns. */
export function ratiosOf(times: Times): Map<string, number> {
  const ours = times.get(OURS) ?? [];
  const overOurs = (time: number, turn: number): number => time / (ours[turn] ?? NaN);
  return new Map(
    [...times]
      .filter(([name]) => name !== OURS)
      .map(([name, theirs]) => [name, median(theirs.map(overOurs))]),
  );
}

/** The fastest peer, those close to it and the release, which are worth more of the run's time. */
export function closePeers(ratios: Map<string, number>): string[] {
  const peers = [...ratios].filter(([name]) => isPeer(name));
  const fastest = Math.min(...peers.map(([, ratio]) => ratio));
  const close = peers.filter(([, ratio]) => ratio < fastest * FAR_BEHIND).map(([name]) => name);
  return ratios.has(RELEASE) ? [...close, RELEASE] : close;
}
