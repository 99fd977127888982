import type { Ratio } from '../speed/measure-speed';
import { readBlock } from './blocks';
import { ratio, readTable, table } from './table';

/** How keytree stands against the fastest peer on one workload. */
export interface Standing extends Ratio {
  job: string;
  workload: string;
  peer: string;
}

/** How `speedTable` writes the fastest peer: `**1.20×** (1.10–1.30)`. */
const FASTEST = /^\*\*(?<median>[\d.]+)×\*\* \((?<least>[\d.]+)–(?<most>[\d.]+)\)$/;

/** Reads the standings back from a job's table on the benchmark page. */
export function standingsOf(page: string, job: string): Standing[] {
  const [workloads = [], ...rows] = readTable(readBlock(page, job));
  return workloads.flatMap((workload, column) =>
    rows.flatMap((row) => {
      const found = FASTEST.exec(row[column] ?? '')?.groups;
      if (!found) return [];
      const [median, least, most] = [Number(found.median), Number(found.least), Number(found.most)];
      return [{ job, workload, peer: row[0] ?? '', median, least, most }];
    }),
  );
}

/** Every workload on which some peer took less time than keytree. */
export function peerWinsTable(standings: Standing[]): string {
  const rows = standings
    .filter(({ median }) => median < 1)
    .map(({ job, workload, peer, median }) => [`\`${job}\``, workload, peer, `${ratio(median)}×`]);
  if (rows.length === 0) return 'No peer was faster on any workload.';
  return table([['function', 'workload', 'faster peer', "its time over keytree's"], ...rows]);
}
