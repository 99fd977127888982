// The first promise, for the data that applications hold: where a release returned, today returns the same.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CALLS } from './released-data/calls';
import { caseMaker } from './released-data/cases';
import { CORRECTIONS } from './released-data/corrections';
import { outcomeOf } from './released-data/outcome';
import { libraries, publicFunctionsOf, releases, today } from './support/packages';
import { createPairing } from './support/pairing';
import { RELEASES } from './support/releases';

const seed = Number(process.env.SEED ?? 20_261_220);
const cases = fc.sample(caseMaker, { seed, numRuns: 1000, unbiased: true });

/** Gives the functions of a library, as a project has it. */
function loaderOf(project) {
  const require = createRequire(join(project.path, 'package.json'));
  const modules = Object.fromEntries(libraries.map((name) => [name, require(`@keytree/${name}`)]));
  return (library) => modules[library];
}

const allOfToday = createPairing(today);
const loadToday = loaderOf(allOfToday);
const pairings = releases.map((release) => ({
  release: release.commit,
  loadReleased: loaderOf(createPairing(release)),
  loadOnTodaysCore: loaderOf(createPairing(release, today)),
}));

const usedCorrections = new Set();

function isCorrection(change) {
  const correction = CORRECTIONS.find(
    ({ names, lastRelease, covers }) =>
      names.includes(change.name) &&
      RELEASES.indexOf(change.release) <= RELEASES.indexOf(lastRelease) &&
      covers(change.before, change.now, `${change.call}`),
  );
  if (correction) usedCorrections.add(correction);
  return correction !== undefined;
}

function report({ release, name, call, before, now }) {
  const { keys, pattern, surplus } = before.input;
  const place = JSON.stringify({ keys, pattern, surplus }).replace(/A{1000,}/g, 'A…');
  return `${name} of ${release}: ${call}\n${place}\n${before.text}\ntoday:\n${now.text ?? now.error}`;
}

describe.each(libraries)('%s', (library) => {
  test('every function has a call', () => {
    const exported = publicFunctionsOf(allOfToday.path, `@keytree/${library}`);
    expect(Object.keys(CALLS[library]).sort()).toEqual(exported.sort());
  });

  test.each(Object.entries(CALLS[library]))('%s', async (name, calls) => {
    const broken = [];
    let returns = 0;
    for (const call of calls) {
      for (const makeCase of cases) {
        const outcomeWith = (load) => outcomeOf(load(library)[name], call, makeCase());
        const now = await outcomeWith(loadToday);
        if (now.text) returns++;
        for (const { release, loadReleased, loadOnTodaysCore } of pairings) {
          const before = await outcomeWith(loadReleased);
          if (!before.text) continue;
          for (const after of [now, await outcomeWith(loadOnTodaysCore)]) {
            const change = { release, name, call, before, now: after };
            if (before.text !== after.text && !isCorrection(change)) broken.push(report(change));
          }
        }
      }
    }
    broken.sort((one, other) => one.length - other.length);
    expect(broken.slice(0, 3)).toEqual([]);
    expect(returns).toBeGreaterThan(cases.length / 20);
  });
});

// Another seed may miss the rarer ones.
test.skipIf(process.env.SEED)('every correction is still needed', () => {
  expect(CORRECTIONS.filter((each) => !usedCorrections.has(each))).toEqual([]);
});
