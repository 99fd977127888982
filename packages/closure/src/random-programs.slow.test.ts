import process from 'node:process';
import { afterEach, expect, test, vi } from 'vitest';
import { findDifferences } from './test-support/random/compare';
import { randomProgram } from './test-support/random/program';
import { initializeVariables } from './workarounds/empty-variables';
import { keepLiteralsWhole } from './workarounds/object-literals';

vi.mock('./workarounds/empty-variables', { spy: true });
vi.mock('./workarounds/object-literals', { spy: true });
afterEach(() => vi.resetAllMocks());

// For a longer search: SEED=7 PROGRAMS=20000 npx vitest run --mode slow src/random-programs
const SEED = Number(process.env.SEED ?? 1);
const COUNT = Number(process.env.PROGRAMS ?? 500);
const PER_RUN = 500;

const starts = Array.from({ length: Math.ceil(COUNT / PER_RUN) }, (_, run) => run * PER_RUN);
const programsFrom = (seed, start, length) =>
  Array.from({ length }, (_, at) => randomProgram(seed, start + at));

test.each(starts)(
  'random programs do the same when compiled, from number %i',
  { timeout: 600_000 },
  async (start) => {
    const programs = programsFrom(SEED, start, Math.min(PER_RUN, COUNT - start));
    expect(await findDifferences(programs)).toEqual([]);
  },
);

test.each([
  ['object literals', keepLiteralsWhole],
  ['variables with no value', initializeVariables],
])(
  'they find the faults in loops once the workaround for %s is off',
  { timeout: 600_000 },
  async (_, workaround) => {
    vi.mocked(workaround).mockImplementation(() => undefined);
    const differences = await findDifferences(programsFrom(1, 0, PER_RUN));
    expect(differences.filter(({ source }) => /\b(for|while) /.test(source))).not.toEqual([]);
  },
);
