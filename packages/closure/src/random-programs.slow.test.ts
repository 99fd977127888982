import process from 'node:process';
import { afterEach, expect, test, vi } from 'vitest';
import { isPinnedCompiler } from './test-support/compiler-version';
import { findDifferences } from './test-support/random/compare';
import { randomProgram } from './test-support/random/program';
import { keepAccessorCalls } from './workarounds/accessors';
import { initializeVariables } from './workarounds/empty-variables';
import { keepExceptions } from './workarounds/exceptions';
import { keepLiteralsWhole } from './workarounds/object-literals';

vi.mock('./workarounds/accessors', { spy: true });
vi.mock('./workarounds/empty-variables', { spy: true });
vi.mock('./workarounds/exceptions', { spy: true });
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

const POOL = programsFrom(1, 0, 2000);

// Only the programs that have the syntax in question are compiled, which saves most of the time.
test.runIf(isPinnedCompiler).each([
  ['object literals', keepLiteralsWhole, /\b(for|while) [^]*= \{ p[^]*later/],
  ['variables with no value', initializeVariables, /risk\(\)\) \{[^]*\b(for|while) [^]*let \w+;/],
  ['getters and setters', keepAccessorCalls, /\bset /],
  ['exceptions', keepExceptions, /try \{ \w+\(risk/],
])(
  'they find faults once the workaround for %s is off',
  { timeout: 600_000 },
  async (_, workaround, syntax) => {
    vi.mocked(workaround).mockImplementation(() => undefined);
    const programs = POOL.filter((source) => syntax.test(source));
    expect(await findDifferences(programs.slice(0, 120))).not.toEqual([]);
  },
);
