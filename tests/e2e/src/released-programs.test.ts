// The first promise, for every exported function: a program that worked with a release works today.
import { beforeAll, describe, expect, test } from 'vitest';
import { KNOWN_BREAKS } from './released-programs/known-breaks';
import { brokenSince, compileAll, runAll } from './released-programs/outcomes';
import { programsToRun } from './released-programs/programs';
import { SAMPLES, specifierOf } from './released-programs/samples';
import { buildIn, manifestOf, publicFunctionsOf, today } from './support/packages';
import { installPairing } from './support/pairing';
import { folderOfRelease, RELEASES } from './support/releases';

const COMPILER = 'google-closure-compiler';
const projects = new Map();

/** What `measure` gives for each release's project and for today's, by the commit or `'today'`. */
async function forEachProject(measure) {
  const results = {};
  for (const [name, project] of projects) results[name] = await measure(project);
  return results;
}

beforeAll(async () => {
  const compiler = `${COMPILER}@${manifestOf('closure').devDependencies[COMPILER]}`;
  const builds = RELEASES.map((commit) => [commit, buildIn(folderOfRelease(commit))]);
  for (const [name, build] of [...builds, ['today', today]]) {
    projects.set(name, await installPairing(build, build, build.tarballOf('closure'), compiler));
  }
});

test.each(Object.entries(SAMPLES))('every function of %s has a sample', (alias, samples) => {
  const exported = publicFunctionsOf(projects.get('today').path, specifierOf(alias));
  expect([...new Set(samples.map(([name]) => name))].sort()).toEqual(exported.sort());
});

describe.each(['TypeScript 5.9', 'TypeScript 7'])('under %s', (compiler) => {
  let compiled;

  beforeAll(async () => {
    compiled = await forEachProject((project) => compileAll(project, compiler));
  });

  test('every sample compiles', () => {
    const direct = programsToRun.filter((program) => !program.includes('].map('));
    expect(direct.filter((program) => !compiled.today.has(program))).toEqual([]);
  });

  test.each(RELEASES.slice(1))('what compiled with %s compiles today', (commit) => {
    expect(compiled[commit].size).toBeGreaterThan(1500);
    expect(brokenSince(compiled[commit], compiled.today)).toEqual([]);
  });

  test('what compiled with dfb8f68 compiles today, but for the known breaks', () => {
    const broken = brokenSince(compiled.dfb8f68, compiled.today);
    const known = Object.values(KNOWN_BREAKS);
    expect(broken.filter((program) => !known.some((kind) => kind.test(program)))).toEqual([]);
    expect(known.filter((kind) => !broken.some((program) => kind.test(program)))).toEqual([]);
    // A pattern may not hide a new break: each of these was already broken in cd6b8fd.
    expect(broken.filter((program) => compiled.cd6b8fd.has(program))).toEqual([]);
  });

  test.each([
    'const it = redux.requestThunk(types, getJson); return it<Order>',
    `({ l: ['x'] } as const, ({ freeze: true }) as any); return it.l.x`,
    'access.getDeepPaths(value) as (keyof T)[]',
    'interface Column<T> { path: access.LeafPath<T> }',
    '.map(curry(redux.switchReducer, 0))',
  ])('it would have caught the break of cd6b8fd in %s', (part) => {
    const broken = brokenSince(compiled.dfb8f68, compiled.cd6b8fd);
    expect(broken).toContainEqual(expect.stringContaining(part));
  });
});

describe('at run time', () => {
  let results;

  beforeAll(async () => {
    results = await forEachProject(runAll);
  });

  test.each(RELEASES)('what ran with %s gives the same today', (commit) => {
    expect(results[commit].size).toBeGreaterThan(150);
    expect(brokenSince(results[commit], results.today)).toEqual([]);
  });

  test.each(['switchReducer', 'treeReducer', 'requestThunk'])(
    'it would have caught that cd6b8fd threw when map called %s',
    (name) => {
      const broken = brokenSince(results.dfb8f68, results.cd6b8fd);
      expect(broken).toContainEqual(expect.stringContaining(`.map(redux.${name}.bind(`));
    },
  );
});

describe("closure's command", () => {
  const COMMAND = 'node_modules/.bin/keytree-closure';
  const SOURCE = `import { name } from './name.js';
    const shape = { sideLength: 7 };
    console.log(name, shape.sideLength ** 2);`;

  /** For each flag, its arguments and what shows that it had its effect. */
  const FLAGS = {
    '--out': [['out.js'], (project) => project.run('node', 'out.js')],
    '--external': [['./name.js'], (_, printed) => printed.includes('./name.js')],
    '--keep-properties': [[], (_, printed) => printed.includes('49')],
    '--node-env': [['test'], (_, printed) => printed.includes('49')],
    '--checks-only': [[], (_, printed) => printed],
    '--json': [[], (_, printed) => Object.keys(JSON.parse(printed))],
    '--help': [[], (_, printed) => printed.startsWith('Usage: keytree-closure')],
    '--': [['--formatting=PRETTY_PRINT'], (_, printed) => printed.includes(', 49')],
    '--global': [['gtag'], (_, printed) => printed.includes('49')],
  };

  async function effectOf(project, flag) {
    const [args, observe] = FLAGS[flag];
    project.write('main.js', SOURCE);
    project.write('name.js', `export const name = 'square';`);
    return observe(project, await project.run(COMMAND, 'main.js', flag, ...args));
  }

  test.each(RELEASES)('every flag of %s has the same effect today', async (commit) => {
    const released = projects.get(commit);
    const flags = (await released.run(COMMAND, '--help')).match(/(?<=^ {2})--[\w-]+/gm);
    expect(Object.keys(FLAGS)).toEqual(expect.arrayContaining(flags));
    for (const flag of [...flags, '--']) {
      const effect = await effectOf(released, flag);
      expect(effect, flag).not.toBe(false);
      expect(await effectOf(projects.get('today'), flag), flag).toEqual(effect);
    }
  });
});
