// A library asks for the oldest core that it works with: no older, and no newer.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { minVersion, satisfies } from 'semver';
import { describe, expect, inject, test } from 'vitest';
import { createProject } from './support/folder';
import { dependentsOfCore, manifestOf, releases, today } from './support/packages';
import { createPairing } from './support/pairing';
import { terminal } from './support/shell';
import { smokeTest } from './support/smoke-test';
import { typeCheck } from './support/type-check';

const coreOf = (build) => build.manifestOf('core').version;
const rangeOf = (name) => manifestOf(name).dependencies['@keytree/core'].replace('workspace:', '');

/** A bare `^` stands for the next core, which no release has. */
const takes = (name, release) => rangeOf(name) !== '^' && satisfies(coreOf(release), rangeOf(name));

function isCoreChanging() {
  const folder = join(inject('repository'), '.changeset');
  return readdirSync(folder).some((file) =>
    /^['"]@keytree\/core['"]:/m.test(readFileSync(join(folder, file), 'utf8')),
  );
}

test.each(dependentsOfCore)('the oldest core that %s takes is one that is tested', (name) => {
  if (rangeOf(name) === '^') {
    expect(isCoreChanging(), 'A changeset must release the next core.').toBe(true);
  } else {
    // Today's core stands for its version only until it changes again.
    const tested = [...releases, ...(isCoreChanging() ? [] : [today])].map(coreOf);
    const advice = "Add that core's commit to RELEASES in support/releases.ts.";
    expect(tested, advice).toContain(minVersion(rangeOf(name)).version);
  }
});

describe.each(releases.map((release) => [coreOf(release), release]))(
  'on core %s',
  (version, release) => {
    const project = createPairing(today, release);

    async function use(name) {
      await smokeTest(project, { libraries: [name] });
      await typeCheck(project, { libraries: [name], compiler: 'TypeScript 5.9' });
    }

    test.each(dependentsOfCore)(
      '%s works if, and only if, its range takes that core',
      async (name) => {
        const failure = await use(name).then(
          () => undefined,
          (error) => error.message,
        );
        if (takes(name, release)) {
          expect(failure, 'It needs a newer core. Make its range "workspace:^".').toBeUndefined();
        } else {
          const advice = `Make its range "workspace:^${version}", or show in a fixture what it needs.`;
          expect(failure, advice).toBeDefined();
        }
      },
    );
  },
);

test('one library can be upgraded without core, and the oldest core that it takes stays', async () => {
  const oldest = releases.find((release) => takes('matrix', release)) ?? today;
  // Offline, a range that this core missed would fail, and not be sought in the registry.
  const project = createProject({}, { ...terminal, npm_config_offline: 'true' });
  await project.run('npm', 'install', oldest.tarballOf('core'), releases[0].tarballOf('matrix'));
  const installed = (name) => project.read(`node_modules/@keytree/${name}/package.json`);
  const before = { core: installed('core'), matrix: installed('matrix') };

  await project.run('npm', 'install', today.tarballOf('matrix'));

  expect(installed('core')).toBe(before.core);
  expect(installed('matrix')).not.toBe(before.matrix);
  await smokeTest(project, { libraries: ['matrix'] });
});
