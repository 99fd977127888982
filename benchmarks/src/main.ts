import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { jobs } from './jobs';
import { RELEASE, type Job } from './jobs/job';
import { PAGE, README, replaceBlock } from './report/blocks';
import { chart } from './report/chart';
import { figuresFrom } from './report/figures';
import {
  bytesSection,
  checkTimeSection,
  growthSection,
  hostileSection,
  setupSection,
  typesSection,
} from './report/sections';
import { lossesTable, speedTable, targetsTable } from './report/speed-table';
import { peerWinsTable, standingsOf } from './report/standings';
import { measureSpeed, type SpeedResult } from './speed/measure-speed';
import { installRelease } from './speed/release';

const CHART = '../docs/benchmarks.svg';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    workload: { type: 'string', default: '' },
    against: { type: 'string' },
    'no-peers': { type: 'boolean' },
    write: { type: 'boolean' },
  },
});
const rounds = Number(values.rounds);
const speeds: SpeedResult[] = [];

async function speedSection(name: string, { contenders, workloads }: Job): Promise<string> {
  const results: SpeedResult[] = [];
  const playing = [...(values['no-peers'] ? [] : contenders), ...(values.against ? [RELEASE] : [])];
  for (const workload of workloads) {
    if (workload.name.includes(values.workload))
      results.push(await measureSpeed(name, workload, playing, rounds));
  }
  speeds.push(...results);
  return results.length > 0 ? speedTable(results) : `No workload matches "${values.workload}".`;
}

const sections = new Map<string, () => string | Promise<string>>([
  ...Object.entries(jobs).map(([name, job]) => [name, () => speedSection(name, job)] as const),
  ['hostilePatches', hostileSection],
  ['growth', growthSection],
  ['bytes', bytesSection],
  ['types', typesSection],
  ['checkTime', checkTimeSection],
  ['setup', () => setupSection(rounds)],
]);

function exitWithUsage(problem: string): never {
  console.error(
    `${problem}\nUsage: pnpm bench [SECTION...] [--workload NAME] [--rounds N] [--against COMMIT [--no-peers]] [--write]`,
  );
  process.exit(2);
}

const unknown = positionals.find((name) => !sections.has(name));
if (unknown)
  exitWithUsage(
    `There is no section "${unknown}". The sections are ${[...sections.keys()].join(', ')}.`,
  );
if (!Number.isInteger(rounds) || rounds < 1)
  exitWithUsage('--rounds takes a whole number from 1 up.');
if (values.write && (values.workload || values['no-peers']))
  exitWithUsage('--write rewrites whole tables, so it takes no --workload and no --no-peers.');
if (values['no-peers'] && !values.against)
  exitWithUsage('--no-peers leaves nothing to compare with. Add --against.');
if (values.against) installRelease(values.against);

const measured = new Map<string, string>();
for (const [name, measure] of sections) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  measured.set(name, await measure());
  console.log(`\n## ${name}\n\n${measured.get(name)}\n`);
}
if (speeds.length > 0 && !values['no-peers'])
  console.log(`\n## targets\n\n${targetsTable(speeds)}\n`);
if (values.against) console.log(`\n## against ${values.against}\n\n${lossesTable(speeds)}\n`);

if (values.write) {
  let page = readFileSync(PAGE, 'utf8');
  for (const [name, content] of measured) page = replaceBlock(page, name, content);
  // All that sums the tables up is read from the page, so it holds for the sections not run too.
  const standings = Object.keys(jobs).flatMap((job) => standingsOf(page, job));
  writeFileSync(PAGE, replaceBlock(page, 'peerWins', peerWinsTable(standings)));
  writeFileSync(CHART, chart(standings));
  writeFileSync(README, replaceBlock(readFileSync(README, 'utf8'), 'figures', figuresFrom(page)));
}
