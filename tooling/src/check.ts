// Usage: pnpm check [NAME [PATH...]]
// Runs every check, or the named one. Paths, from the repository's root, narrow `examples` and
// `links` to some files or folders.
import { spawnSync } from 'node:child_process';
import { compareReports, createReports, reportFolder } from './api-reports';
import { checkDocComments } from './doc-comments';
import { checkExamples } from './examples/check-examples';
import { fencesOfMarkdown, fencesOfSource } from './examples/fences';
import { checkLinks } from './links';
import { formatProblem, type Problem } from './problem';
import { readEntryPoints, readPages, readSources, root, type Document } from './workspace';

const [only, ...paths] = process.argv.slice(2);

const isUnder = (path: string, { file }: Document): boolean => file.startsWith(path);
const isChosen = (document: Document): boolean =>
  paths.length === 0 || paths.some((path) => isUnder(path, document));

const pages = readPages().filter(isChosen);
const sources = readSources().filter(isChosen);

function passes(subject: string, problems: Problem[]): boolean {
  for (const problem of problems) console.error(formatProblem(problem));
  console.log(`Checked ${subject}.`);
  return problems.length === 0;
}

/** Runs a script of this package, which prints its own findings. */
function scriptPasses(script: string): boolean {
  const shell = process.platform === 'win32';
  const { error, status } = spawnSync('pnpm', ['-s', 'run', script], { stdio: 'inherit', shell });
  if (error) throw error;
  return status === 0;
}

const checks: Record<string, () => boolean | Promise<boolean>> = {
  async examples() {
    const fences = [
      ...pages.flatMap((page) => fencesOfMarkdown(page)),
      ...sources.flatMap(fencesOfSource),
    ];
    const count = fences.filter(({ extension }) => extension).length;
    return passes(`${count} examples`, await checkExamples(fences));
  },
  links: () => passes(`the links of ${pages.length} pages`, checkLinks(pages, root)),
  comments() {
    const entryPoints = readEntryPoints();
    return passes(`the exports of ${entryPoints.length} modules`, checkDocComments(entryPoints));
  },
  async api() {
    const reports = await createReports(readEntryPoints());
    return passes(`${reports.size} API reports`, compareReports(reports, reportFolder));
  },
  site: () => scriptPasses('docs'),
  unused: () => scriptPasses('knip'),
};

const chosen = Object.entries(checks).filter(([name]) => only === undefined || name === only);
if (chosen.length === 0) {
  throw new Error(`There is no check "${only}". Choose from: ${Object.keys(checks).join(', ')}.`);
}
const stray = paths.find((path) => ![...pages, ...sources].some((file) => isUnder(path, file)));
if (stray) throw new Error(`No page or source is at "${stray}". Start at the repository's root.`);

for (const [name, check] of chosen) {
  const passed = await check();
  console.log(`${name}: ${passed ? 'passed' : 'FAILED'}\n`);
  if (!passed) process.exitCode = 1;
}
