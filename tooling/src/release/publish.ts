// Publishes each tarball in `tarballs/` whose version the registry lacks, and tags the versions.
import { outputOf, run } from '../commands';
import { NEEDS_NEXT_CORE } from './core-range';
import { BUNDLES_CORE, CORE, readPackages, tarballName, type Manifest } from './packages';

function isPublished({ name, version }: Manifest): boolean {
  const answer = outputOf('npm', 'view', name, 'versions', '--json', '--prefer-online');
  const versions = JSON.parse(answer) as string | string[] | { error: { code: string } };
  if (typeof versions === 'string' || Array.isArray(versions)) {
    return [versions].flat(2).includes(version);
  }
  if (versions.error.code === 'E404') return false;
  throw new Error(`Cannot tell which versions of ${name} are published:\n${answer}`);
}

const manifests = readPackages().map(({ manifest }) => manifest);

const unversioned = manifests.find(({ dependencies }) => dependencies?.[CORE] === NEEDS_NEXT_CORE);
if (unversioned) {
  throw new Error(
    `${unversioned.name} needs a ${CORE} that has no version yet. Run "npm run release:version".`,
  );
}

const unpublished = manifests.filter((manifest) => !isPublished(manifest));
const core = unpublished.find(({ name }) => name === CORE);

if (core && !unpublished.some(({ name }) => name === BUNDLES_CORE)) {
  throw new Error(
    `${BUNDLES_CORE} bundles ${CORE}, so it needs a new version too. Add a changeset for it, ` +
      'and run "npm run release:version".',
  );
}

// Core goes first, so that a release which stops halfway leaves no library that cannot be installed.
for (const manifest of new Set(core ? [core, ...unpublished] : unpublished)) {
  run('npm', 'publish', `./tarballs/${tarballName(manifest)}`, '--access=public');
}
run('changeset', 'tag');
