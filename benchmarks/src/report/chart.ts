import type { Standing } from './standings';
import { ratio } from './table';

const [WIDTH, ROW, TOP] = [940, 19, 64];
// A logarithmic scale, on which twice as fast and twice as slow are equally far from a tie.
const [TIE, PER_DOUBLING] = [400, 56];
// A longer bar is cut here, so that its label still fits.
const LONGEST = 45;
const xOf = (value: number): number =>
  Math.round(TIE + PER_DOUBLING * Math.log2(Math.min(value, LONGEST)));

const text = (x: number, y: number, content: string, more = ''): string =>
  `<text x="${x}" y="${y}" ${more}>${content}</text>`;

/** An SVG with a bar for each workload: the fastest peer's time over ours, with its spread. */
export function chart(rows: Standing[]): string {
  const height = TOP + rows.length * ROW + 12;

  const grid = [0.5, 1, 2, 4, 8, 16, 32].flatMap((value) => [
    `<path d="M${xOf(value)} ${TOP - 6}V${height - 8}" stroke="${value === 1 ? '#57606a' : '#e4e7eb'}"/>`,
    text(xOf(value), TOP - 12, `${value}×`, 'text-anchor="middle" fill="#57606a"'),
  ]);
  const bars = rows.flatMap(({ job, workload, peer, median, least, most }, index) => {
    const y = TOP + index * ROW;
    return [
      job === rows[index - 1]?.job ? '' : text(16, y + 12, job, 'font-weight="bold"'),
      text(150, y + 12, workload),
      `<path d="M${TIE} ${y + 8}H${xOf(median)}" stroke-width="13" stroke="${median < 1 ? '#e0883a' : '#4c9be8'}"/>`,
      `<path d="M${xOf(least)} ${y + 8}H${xOf(most)}" stroke="#1f2328"/>`,
      text(
        Math.max(TIE, xOf(most)) + 8,
        y + 12,
        `${ratio(median)}× <tspan fill="#57606a">${peer}</tspan>`,
      ),
    ];
  });

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12" fill="#1f2328">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(
      16,
      26,
      "The fastest peer's time over keytree's: right of 1×, keytree is faster",
      'font-size="15" font-weight="bold"',
    ),
    ...grid,
    ...bars.filter(Boolean),
    '</svg>\n',
  ].join('\n');
}
