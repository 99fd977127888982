import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { jobs } from './jobs';
import { chart } from './report/chart';
import { bytesSection, growthSection, setupSection, typesSection } from './report/sections';
import { speedTable } from './report/speed-table';
import { measureSpeed, type SpeedResult } from './speed/measure-speed';

const PAGE = '../docs/benchmarks.md';
const CHART = '../docs/benchmarks.svg';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5' },
    workload: { type: 'string' },
    write: { type: 'boolean' },
  },
});
const rounds = Number(values.rounds);
const speeds: SpeedResult[] = [];

function speedSection(job: string): string {
  const results = measureSpeed(job, rounds, values.workload);
  speeds.push(...results);
  return speedTable(results);
}

const sections = new Map<string, () => string>([
  ...Object.keys(jobs).map((job) => [job, () => speedSection(job)] as const),
  ['growth', () => growthSection(rounds)],
  ['bytes', bytesSection],
  ['types', typesSection],
  ['setup', () => setupSection(rounds)],
]);

function refuse(problem: string): never {
  console.error(
    `${problem}\nUsage: pnpm bench [SECTION...] [--workload NAME] [--rounds N] [--write]`,
  );
  process.exit(2);
}

const unknown = positionals.find((name) => !sections.has(name));
if (unknown)
  refuse(`There is no section "${unknown}". The sections are ${[...sections.keys()].join(', ')}.`);
if (!Number.isInteger(rounds) || rounds < 1) refuse('--rounds takes a whole number from 1 up.');
if (values.write && (positionals.length > 0 || values.workload))
  refuse('--write needs a whole run, so that the page shows one run.');

const measured = new Map<string, string>();
for (const [name, measure] of sections) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  measured.set(name, measure());
  console.log(`\n## ${name}\n\n${measured.get(name)}\n`);
}

if (values.write) {
  const marked = /<!-- (\w+) -->[^]*?<!-- end -->/g;
  const page = readFileSync(PAGE, 'utf8').replace(
    marked,
    (_, name: string) => `<!-- ${name} -->\n\n${measured.get(name)}\n\n<!-- end -->`,
  );
  writeFileSync(PAGE, page);
  writeFileSync(CHART, chart(speeds));
}
