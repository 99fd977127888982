import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createProject } from './support/folder';
import { startLocalRegistry } from './support/local-registry';
import { manifestOf, packages } from './support/packages';
import {
  observeReactNativeMock,
  reactNativeMock,
  WITHOUT_PEERS,
} from './support/react-native-mock';
import { cloneForRelease, commitAll } from './support/release-clone';

let registry;
let clone;

beforeAll(async () => {
  registry = await startLocalRegistry();
  clone = await cloneForRelease(registry);
  await clone.run('pnpm', 'run', 'release');
});

afterAll(() => registry?.stop());

const first = (name) => manifestOf(name).version;
const nextPatch = (name) => first(name).replace(/\d+$/, (patch) => `${Number(patch) + 1}`);

async function published() {
  const entryOf = async (name) => [name, await registry.versionsOf(`@keytree/${name}`)];
  return Object.fromEntries(await Promise.all(packages.map(entryOf)));
}

/** Does what the release workflow does for a changeset, and gives the files that the bump touched. */
async function releasePatchOf(name) {
  clone.write('.changeset/fix.md', `---\n'@keytree/${name}': patch\n---\n\nMend a fault.\n`);
  await commitAll(clone, 'Mend a fault');
  await clone.run('pnpm', 'run', 'release:version');
  await commitAll(clone, 'Version the packages');
  await clone.run('pnpm', 'run', 'release');
  return (await clone.run('git', 'diff', '--name-only', 'HEAD~')).split('\n');
}

const filesOfABump = (name) => [
  '.changeset/fix.md',
  `packages/${name}/CHANGELOG.md`,
  `packages/${name}/package.json`,
];

describe('the first release', () => {
  test('publishes and tags every package, and nothing private', async () => {
    expect(await published()).toEqual(Object.fromEntries(packages.map((n) => [n, [first(n)]])));
    const tags = packages.map((name) => `@keytree/${name}@${first(name)}`);
    expect((await clone.run('git', 'tag')).split('\n')).toEqual(tags);
  });

  test('lets one overrides line replace keymirror', async () => {
    const project = createProject({
      dependencies: reactNativeMock,
      overrides: { keymirror: 'npm:@keytree/compat-keymirror' },
    });
    project.write('.npmrc', `${WITHOUT_PEERS}@keytree:registry=${registry.url}\ncache=.cache\n`);
    await project.run('npm', 'install');

    expect(await observeReactNativeMock(project)).toMatchObject({
      provider: '@keytree/compat-keymirror',
      results: { properties: { opacity: 'opacity' } },
    });
  });
});

test('a changeset for matrix bumps and publishes matrix alone', async () => {
  const before = await published();

  expect(await releasePatchOf('matrix')).toEqual(filesOfABump('matrix'));
  expect(await published()).toEqual({ ...before, matrix: [first('matrix'), nextPatch('matrix')] });
});

test('a patch of core reaches the users of every library, with no release of those', async () => {
  const dependents = packages.filter((name) => manifestOf(name).dependencies?.['@keytree/core']);
  const user = createProject({}, registry.sealed);
  await user.run('npm', 'install', ...dependents.map((name) => `@keytree/${name}`));
  const loadsThePatch = async (name) => {
    const probe = `require('@keytree/${name}'), 'coreIsPatched' in globalThis`;
    return (await user.run('node', '--print', probe)) === 'true';
  };
  for (const name of dependents) expect(await loadsThePatch(name), name).toBe(false);
  const before = await published();

  const entry = 'packages/core/src/index.ts';
  clone.write(entry, `${clone.read(entry)}Object.assign(globalThis, { coreIsPatched: true });\n`);
  expect(await releasePatchOf('core')).toEqual(filesOfABump('core'));
  expect(await published()).toEqual({ ...before, core: [first('core'), nextPatch('core')] });

  await user.run('npm', 'update', '--prefer-online', '@keytree/core');
  for (const name of dependents) expect(await loadsThePatch(name), name).toBe(true);
});
