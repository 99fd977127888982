import { RELEASE } from '../jobs/job';
import { fastestPeer, type Ratio, type SpeedResult } from '../speed/measure-speed';
import { duration, ratio, table } from './table';

/** The results of one job: a column for each workload, and the fastest peer in each in bold. */
export function speedTable(results: SpeedResult[]): string {
  const row = (name: string, cell: (result: SpeedResult) => string): string[] => [
    name,
    ...results.map(cell),
  ];
  const contenders = [...(results[0]?.ratios.keys() ?? [])].filter((name) => name !== RELEASE);
  return table([
    row('', ({ workload }) => workload),
    row('keytree, per call', ({ nanoseconds }) => duration(nanoseconds)),
    ...contenders.map((name) => row(name, (result) => ratioCell(result, name))),
  ]);
}

function ratioCell(result: SpeedResult, contender: string): string {
  const found = result.ratios.get(contender);
  if (!found) return 'wrong result';
  const times = `${ratio(found.median)}×`;
  return contender === fastestPeer(result)?.[0] ? `**${times}** ${spread(found)}` : times;
}

const spread = ({ least, most }: Ratio): string => `(${ratio(least)}–${ratio(most)})`;

/** For those who tune the code. It is printed, and is no part of the page. */
export function targetsTable(results: SpeedResult[]): string {
  const rows = results.flatMap((result) => {
    const { job, workload, target } = result;
    if (target === undefined) return [];
    const reached = fastestPeer(result)?.[1].median ?? NaN;
    return [
      [job, workload, `${target}×`, `${ratio(reached)}×`, reached >= target ? 'met' : 'MISSED'],
    ];
  });
  return table([['function', 'workload', 'target', 'reached', ''], ...rows]);
}

/** Each workload's ratio to the release, and then those that take over 10% longer than they did. */
export function lossesTable(results: SpeedResult[]): string {
  const compared = results.flatMap(({ job, workload, ratios }) => {
    const found = ratios.get(RELEASE);
    return found ? [{ job, workload, found }] : [];
  });
  const rows = compared.map(({ job, workload, found }) => [
    job,
    workload,
    `${ratio(found.median)}× ${spread(found)}`,
  ]);
  const lost = compared.filter(({ found }) => 1 / found.median > 1.1);
  return [
    table([['function', 'workload', "the release's time over today's"], ...rows]),
    `Lost more than 10%: ${lost.map(({ job, workload }) => `${job} on ${workload}`).join('; ') || 'none'}.`,
  ].join('\n\n');
}
