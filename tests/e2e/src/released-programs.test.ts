// The first promise, for every exported function: a program that worked with a release works today.
import { beforeAll, describe, expect, test } from 'vitest';
import { KNOWN_BREAKS } from './released-programs/known-breaks';
import { brokenSince, compiling, runAll } from './released-programs/outcomes';
import { programsToCompile, programsToRun } from './released-programs/programs';
import { SAMPLES, specifierOf } from './released-programs/samples';
import { publicFunctionsOf, releases, today } from './support/packages';
import { createPairing } from './support/pairing';

const allOfToday = createPairing(today);
const projects = new Map(releases.map((release) => [release.commit, createPairing(release)]));
const commits = [...projects.keys()];

test.each(Object.entries(SAMPLES))('every function of %s has a sample', (alias, samples) => {
  const exported = publicFunctionsOf(allOfToday.path, specifierOf(alias));
  expect([...new Set(samples.map(([name]) => name))].sort()).toEqual(exported.sort());
});

describe.each(['TypeScript 5.9', 'TypeScript 7'])('under %s', (compiler) => {
  const CONTROL = `access.get(order(), 'to.city') satisfies string`;
  let failing;

  beforeAll(async () => {
    const compiled = new Set(await compiling(allOfToday, compiler, programsToCompile));
    expect(compiled.size).toBeGreaterThan(1500);
    failing = programsToCompile.filter((program) => !compiled.has(program));
  });

  /** A release is asked only about the programs that fail today, and one that must compile with it. */
  async function brokenSinceRelease(commit) {
    const [control, ...broken] = await compiling(projects.get(commit), compiler, [
      CONTROL,
      ...failing,
    ]);
    expect(control).toBe(CONTROL);
    return broken;
  }

  test('every sample compiles', () => {
    const direct = programsToRun.filter((program) => !program.includes('].map('));
    expect(direct.filter((program) => failing.includes(program))).toEqual([]);
  });

  // With no exceptions here, the patterns of the known breaks cannot hide a new one.
  test.each(commits.slice(1))('what compiled with %s compiles today', async (commit) => {
    expect(await brokenSinceRelease(commit)).toEqual([]);
  });

  test('what compiled with dfb8f68 compiles today, but for the known breaks', async () => {
    const broken = await brokenSinceRelease('dfb8f68');
    const known = Object.values(KNOWN_BREAKS);
    expect(broken.filter((program) => !known.some((kind) => kind.test(program)))).toEqual([]);
    expect(known.filter((kind) => !broken.some((program) => kind.test(program)))).toEqual([]);
  });
});

describe('at run time', () => {
  let results;

  beforeAll(async () => {
    results = await runAll(allOfToday);
  });

  test.each(commits)('what ran with %s gives the same today', async (commit) => {
    const released = await runAll(projects.get(commit));
    expect(released.size).toBeGreaterThan(150);
    expect(brokenSince(released, results)).toEqual([]);
  });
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

  const effectsToday = new Map();

  beforeAll(async () => {
    for (const flag of Object.keys(FLAGS)) effectsToday.set(flag, await effectOf(allOfToday, flag));
  });

  test.each(commits)('every flag of %s has the same effect today', async (commit) => {
    const released = projects.get(commit);
    const flags = (await released.run(COMMAND, '--help')).match(/(?<=^ {2})--[\w-]+/gm);
    expect(Object.keys(FLAGS)).toEqual(expect.arrayContaining(flags));
    for (const flag of [...flags, '--']) {
      const effect = await effectOf(released, flag);
      expect(effect, flag).not.toBe(false);
      expect(effectsToday.get(flag), flag).toEqual(effect);
    }
  });
});
