// The time that the pre-pass takes, beside the compiler's own, and how it grows with the program.
import { execFileSync } from 'node:child_process';
import console from 'node:console';
import { cpus } from 'node:os';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';

const ROUNDS = 5;
const COUNTS = [100, 400, 1600];
const COMPARED_COUNT = 400;
const MAX_SHARE = 0.4;
/** Linear growth would give 1, and quadratic growth 4. */
const MAX_GROWTH = 1.25;

const script = fileURLToPath(new URL('measure.js', import.meta.url));
const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

function measure(count, layout) {
  const args = [script, count, layout, count === COMPARED_COUNT ? 'with compiler' : 'alone'];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, medians of ${ROUNDS}`);
for (const layout of ['a file each', 'one file']) {
  // Sizes alternate within a round, so that a busy period does not fall on one of them.
  const rounds = Array.from({ length: ROUNDS }, () => COUNTS.map((it) => measure(it, layout)));
  const timeOf = (count, part) => median(rounds.map((round) => round[COUNTS.indexOf(count)][part]));
  const perComponent = (count) => timeOf(count, 'prePass') / count;
  const share = timeOf(COMPARED_COUNT, 'prePass') / timeOf(COMPARED_COUNT, 'compiler');
  const growth = perComponent(COUNTS.at(-1)) / perComponent(COMPARED_COUNT);

  console.log(`\nComponents in ${layout}`);
  console.table(
    COUNTS.map((count) => ({
      components: count,
      'pre-pass, ms': Math.round(timeOf(count, 'prePass')),
      'ms per component': Number(perComponent(count).toFixed(2)),
      ...(count === COMPARED_COUNT && { 'compiler, ms': Math.round(timeOf(count, 'compiler')) }),
    })),
  );
  console.log(`Share of the compiler's time: ${share.toFixed(2)} (at most ${MAX_SHARE})`);
  console.log(
    `Time per component, ${COUNTS.at(-1)} over ${COMPARED_COUNT}: ${growth.toFixed(2)} (at most ${MAX_GROWTH})`,
  );
  if (share > MAX_SHARE || growth > MAX_GROWTH) process.exitCode = 1;
}
