// The README's figures are read from the benchmark page, so the two cannot disagree.
import { OURS } from '../jobs/job';
import { readBlock } from './blocks';
import { readTable, table } from './table';

/** Each function in the README, with a synthetic workload and a real one. */
const SHOWN = [
  ['get', 'rotating', 'compat data'],
  ['set', 'rotating', 'translations'],
  ['pick', '5 of 1,000 leaves', 'translations'],
  ['changedPaths', 'rows, parsed', 'CSS data, parsed'],
  ['flatten', '100 rows', 'CSS data'],
  ['deepKeyMirror', '1,000 leaves', 'translations'],
] as const;

/** The README's block of figures, from the text of the benchmark page. */
export function figuresFrom(page: string): string {
  /** One column of a section's table, by the names of its rows. */
  function column(section: string, heading: string): Map<string, string> {
    const [headings = [], ...rows] = readTable(readBlock(page, section));
    const index = headings.indexOf(heading);
    if (index < 0) throw new Error(`The ${section} table has no column "${heading}".`);
    return new Map(rows.map((row) => [row[0] ?? '', row[index] ?? '']));
  }

  function cell(section: string, row: string, heading: string): string {
    const found = column(section, heading).get(row);
    if (!found) throw new Error(`The ${section} table has no "${heading}" for "${row}".`);
    return found;
  }

  function againstFastest(job: string, workload: string): string {
    for (const [peer, text] of column(job, workload)) {
      const bold = /^\*\*(.+)\*\*/.exec(text)?.[1];
      if (bold) return `${bold} ${peer}`;
    }
    throw new Error(`The ${job} table marks no fastest peer on "${workload}".`);
  }

  const typeCost = (name: string): string => cell('types', name, '10,000 leaves');
  return [
    table([
      ['Function', 'Gzipped', 'Speed on synthetic data', 'Speed on real data'],
      ...SHOWN.map(([job, synthetic, real]) => [
        `\`${job}\``,
        `${cell('bytes', `${OURS} ${job}`, 'bytes')} B`,
        againstFastest(job, synthetic),
        againstFastest(job, real),
      ]),
    ]),
    [
      "Each speed is the time of the fastest other library, which is named, over keytree's: above 1×,",
      `keytree is faster. Type-checking 50 \`get\` calls on a type of 10,000 leaves costs ${typeCost(`${OURS} get`)} type`,
      `instantiations, against ${typeCost('dot-prop')} with dot-prop and ${typeCost('react-hook-form')} with react-hook-form's path types.`,
      '[Benchmarks](docs/benchmarks.md) has the method, and the cases where another library is faster or smaller.',
    ].join('\n'),
  ].join('\n\n');
}
