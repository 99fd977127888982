// The README's figures are read from the benchmark page, so the two cannot disagree.
import { OURS } from '../jobs/job';
import { readBlock } from './blocks';
import { standingsOf } from './standings';
import { ratio, readTable, table } from './table';

/** Each function in the README, with a synthetic workload and a real one. */
const SHOWN = [
  ['get', 'rotating', 'compat data'],
  ['set', 'rotating', 'translations'],
  ['setMutable', 'rotating', 'compat data'],
  ['changedPaths', 'rows, parsed', 'CSS data, parsed'],
  ['flatten', '100 rows', 'CSS data'],
  ['deepKeyMirror', '1,000 leaves', 'translations'],
] as const;

/** The README's block of figures, from the text of the benchmark page. */
export function figuresFrom(page: string): string {
  function cell(section: string, row: string, heading: string): string {
    const [headings = [], ...rows] = readTable(readBlock(page, section));
    const found = rows.find(([name]) => name === row)?.[headings.indexOf(heading)];
    if (!found) throw new Error(`The ${section} table has no "${heading}" for "${row}".`);
    return found;
  }

  function againstFastest(job: string, workload: string): string {
    const found = standingsOf(page, job).find((standing) => standing.workload === workload);
    if (!found) throw new Error(`The ${job} table marks no fastest peer on "${workload}".`);
    return `${ratio(found.median)}× ${found.peer}`;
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
    ].join('\n'),
  ].join('\n\n');
}
