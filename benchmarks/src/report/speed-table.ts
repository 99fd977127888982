import type { Target } from '../jobs/job';
import { fastestPeer, type Ratio, type SpeedResult } from '../speed/measure-speed';
import { duration, ratio, table } from './table';

/** The results of one job: a column for each workload, and a row for each contender. */
export function speedTable(results: SpeedResult[]): string {
  const row = (name: string, cell: (result: SpeedResult) => string): string[] => [
    name,
    ...results.map(cell),
  ];
  const contenders = [...(results[0]?.ratios.keys() ?? [])];
  return table([
    row('', ({ workload }) => workload),
    row('keytree, per call', ({ nanoseconds }) => duration(nanoseconds)),
    ...contenders.map((name) => row(name, ({ ratios }) => withSpread(ratios.get(name)))),
    row('target', (result) => result.targets.map((target) => verdict(result, target)).join('; ')),
  ]);
}

function withSpread(found: Ratio | null | undefined): string {
  return found ?
      `${ratio(found.median)}× (${ratio(found.least)}–${ratio(found.most)})`
    : 'wrong result';
}

function verdict(result: SpeedResult, target: Target): string {
  const reached = target.against ? result.ratios.get(target.against) : fastestPeer(result)?.[1];
  const name = `${+target.ratio.toFixed(2)}×${target.against ? ` ${target.against}` : ''}`;
  return `${name}: ${reached && reached.median >= target.ratio ? 'met' : '**missed**'}`;
}
