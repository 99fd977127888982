import type { Standing } from './standings';

// About as wide as a phone, so that no screen has to shrink the text much.
const [WIDTH, ROW, TOP] = [360, 22, 72];
// A logarithmic scale, on which twice as fast and twice as slow are equally far from a tie.
const [TIE, PER_DOUBLING, GREATEST] = [180, 40, 16];
const xOf = (value: number): number =>
  Math.round(TIE + PER_DOUBLING * Math.log2(Math.min(value, GREATEST)));

const STYLE = `<style>
svg { font: 13px sans-serif; --paper: #fff; --ink: #1f2328; --grid: #d8dee4 }
@media (prefers-color-scheme: dark) { svg { --paper: #1b1b1f; --ink: #e6edf3; --grid: #3c3f44 } }
rect { fill: var(--paper) } text { fill: var(--ink) } path { stroke: var(--grid) } .tie { stroke: var(--ink) }
</style>`;

const text = (x: number, y: number, content: string, anchor = 'start'): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;

/** An SVG with a row for each function, and in it a dot for each workload. */
export function chart(standings: Standing[]): string {
  const jobs = [...new Set(standings.map(({ job }) => job))];
  const yOf = (job: string): number => TOP + ROW * (jobs.indexOf(job) + 0.5);
  const height = TOP + ROW * jobs.length + 8;

  const grid = [0.5, 1, 2, 4, 8, GREATEST].flatMap((value) => [
    `<path d="M${xOf(value)} ${TOP}V${height - 8}"${value === 1 ? ' class="tie"' : ''}/>`,
    text(xOf(value), TOP - 8, `${value}×${value === GREATEST ? '+' : ''}`, 'middle'),
  ]);
  const dots = standings.map(
    ({ job, median }) =>
      `<circle cx="${xOf(median)}" cy="${yOf(job)}" r="4.5" opacity="0.8" fill="${median < 1 ? '#e0883a' : '#4c9be8'}"/>`,
  );

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}">`,
    STYLE,
    `<rect width="${WIDTH}" height="${height}"/>`,
    text(4, 18, "The fastest peer's time over keytree's, with a dot for"),
    text(4, 36, 'each workload. Right of 1×, keytree is faster.'),
    ...grid,
    ...jobs.map((job) => text(4, yOf(job) + 4, job)),
    ...dots,
    '</svg>\n',
  ].join('\n');
}
