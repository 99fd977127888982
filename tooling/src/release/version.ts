// Turns the pending changesets into versions and changelogs. Changesets alone would raise every
// library's range for core, and would not release the package that bundles core.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import getReleasePlan from '@changesets/get-release-plan';
import { readPages, root } from '../workspace';
import { run } from '../commands';
import { NEEDS_NEXT_CORE, rangeAfterRelease } from './core-range';
import { BUNDLES_CORE, CORE, readPackages, tarballName, writeManifest } from './packages';

function addChangeset(name: string, summary: string): void {
  const file = join(root, '.changeset', `core-in-${name.split('/')[1]}.md`);
  writeFileSync(file, `---\n'${name}': patch\n---\n\n${summary}\n`);
}

const before = readPackages();
const { releases } = await getReleasePlan(root);
const nextCore = releases.find(({ name, type }) => name === CORE && type !== 'none')?.newVersion;

/** The range for core that each library is to have, by the library's name. */
const ranges = new Map<string, string>();

for (const { manifest } of before) {
  const range = manifest.dependencies?.[CORE];
  if (range === undefined) continue;
  if (range === NEEDS_NEXT_CORE && !nextCore) {
    throw new Error(
      `${manifest.name} needs the next ${CORE}, but no changeset releases one. ` +
        'Add that changeset, or name the oldest core that it works with, as in "workspace:^1.0.0".',
    );
  }
  const nextRange = nextCore ? rangeAfterRelease(range, nextCore) : range;
  if (nextRange !== range)
    addChangeset(manifest.name, `It needs \`${CORE}\` ${nextCore} or later.`);
  ranges.set(manifest.name, nextRange);
}
if (nextCore) addChangeset(BUNDLES_CORE, `It is built with \`${CORE}\` ${nextCore}.`);

run('changeset', 'version');

const after = readPackages();
for (const { folder, manifest } of after) {
  const range = ranges.get(manifest.name);
  if (range === undefined) continue;
  const dependencies = { ...manifest.dependencies, [CORE]: range };
  writeManifest(join(root, folder), { ...manifest, dependencies });
}

// The install commands in the docs name tarballs, and a tarball's name holds its version.
const renamed = new Map(
  before.map(({ manifest }, index) => [
    tarballName(manifest),
    tarballName(after[index]?.manifest ?? manifest),
  ]),
);
for (const { file, text } of readPages()) {
  const updated = text.replace(/keytree-[\w.-]+\.tgz/g, (name) => renamed.get(name) ?? name);
  if (updated !== text) writeFileSync(join(root, file), updated);
}

// The lock file repeats each range.
run('pnpm', 'install', '--lockfile-only', '--no-frozen-lockfile', '--prefer-offline');
