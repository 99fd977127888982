/** A Markdown table, padded so that it reads in a terminal too. The first row is the heading. */
export function table(rows: string[][]): string {
  const [heading = [], ...body] = rows;
  const widths = heading.map((_, column) =>
    Math.max(3, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (row: string[]): string =>
    `| ${widths.map((width, column) => (row[column] ?? '').padEnd(width)).join(' | ')} |`;
  return [heading, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n');
}

export const whole = (value: number): string => Math.round(value).toLocaleString('en-US');

/** Two decimals where they matter, near a tie. */
export const ratio = (value: number): string =>
  value.toFixed(
    value < 3 ? 2
    : value < 30 ? 1
    : 0,
  );

export function duration(nanoseconds: number): string {
  if (nanoseconds < 1e4) return `${whole(nanoseconds)} ns`;
  return nanoseconds < 1e7 ? `${whole(nanoseconds / 1e3)} µs` : `${whole(nanoseconds / 1e6)} ms`;
}

/** The rows of what `table` wrote, with the heading first. */
export function readTable(markdown: string): string[][] {
  const [heading = [], , ...body] = markdown.split('\n').map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  return [heading, ...body];
}
