// Each test goes on from the releases of the tests before it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { inc } from 'semver';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { createProject } from './support/folder';
import { followRecipe } from './support/follow-recipe';
import { linksIn } from './support/links';
import { startLocalRegistry } from './support/local-registry';
import { publicRegistry } from './support/package-managers';
import { dependentsOfCore, packages } from './support/packages';
import { createProjectWithMock, observeReactNativeMock } from './support/react-native-mock';
import { cloneForRelease, commitAll } from './support/release-clone';
import { shell, terminal } from './support/shell';

const WEB = 'https://github.com/owner/name';

let registry;
let clone;

const manifestOf = (name) => JSON.parse(clone.read(`packages/${name}/package.json`));
const versionOf = (name) => manifestOf(name).version;

function addChangeset(bumps) {
  const lines = Object.entries(bumps).map(([name, bump]) => `'@keytree/${name}': ${bump}`);
  clone.write('.changeset/change.md', `---\n${lines.join('\n')}\n---\n\nMake a change.\n`);
}

function needNextCore(name) {
  const dependencies = { '@keytree/core': 'workspace:^' };
  clone.write(`packages/${name}/package.json`, { ...manifestOf(name), dependencies });
}

/** Does what the release workflow does for some bumps, and gives the packages that it published. */
async function release(bumps) {
  const before = await published();
  addChangeset(bumps);
  await commitAll(clone, 'Make a change');
  // This step publishes nothing, and asks for other packages when it updates the lock file.
  const online = shell(clone.path, { ...terminal, npm_config_registry: publicRegistry });
  await online('pnpm', 'run', 'release:version');
  await commitAll(clone, 'Version the packages');
  await clone.run('pnpm', 'run', 'release');
  const after = await published();
  return packages.filter((name) => after[name].length > before[name].length);
}

async function published() {
  const entryOf = async (name) => [name, await registry.versionsOf(`@keytree/${name}`)];
  return Object.fromEntries(await Promise.all(packages.map(entryOf)));
}

beforeAll(async () => {
  registry = await startLocalRegistry();
  clone = await cloneForRelease(registry, `${WEB}.git`);
  // This takes in the changesets that are really pending, too.
  await release({ access: 'patch' });
});

afterAll(() => registry?.stop());

describe('the first release', () => {
  test('publishes and tags every package, and nothing private', async () => {
    expect(await published()).toEqual(Object.fromEntries(packages.map((n) => [n, [versionOf(n)]])));
    const tags = packages.map((name) => `@keytree/${name}@${versionOf(name)}`);
    expect((await clone.run('git', 'tag')).split('\n')).toEqual(tags);
  });

  test('leaves the checkout clean, and its lock file in step', async () => {
    await clone.run('pnpm', 'install', '--frozen-lockfile', '--lockfile-only');
    expect(await clone.run('git', 'status', '--porcelain')).toBe('');
  });

  test('takes the fields and the links of each package from the git remote', async () => {
    const user = createProject({}, registry.sealed);
    for (const name of packages) {
      await user.run('npm', 'pack', `@keytree/${name}`);
      const tarball = `keytree-${name}-${versionOf(name)}.tgz`;
      const packed = (file) => user.run('tar', '-xzOf', tarball, `package/${file}`);

      expect(JSON.parse(await packed('package.json'))).toMatchObject({
        repository: { url: `git+${WEB}.git`, directory: `packages/${name}` },
        homepage: `${WEB}/tree/HEAD/packages/${name}`,
        bugs: `${WEB}/issues`,
      });
      const links = linksIn(await packed('README.md'));
      expect(links).toHaveLength(linksIn(clone.read(`packages/${name}/README.md`)).length);
      expect(links.filter((url) => !/^(https:|#)/.test(url))).toEqual([]);

      const ours = links.filter((url) => url.startsWith(WEB));
      const paths = ours.map((url) => url.slice(`${WEB}/tree/HEAD/`.length).split('#')[0]);
      expect(paths).not.toEqual([]);
      expect(paths.filter((path) => !existsSync(join(clone.path, path)))).toEqual([]);
    }
  });

  test('lets one overrides line replace keymirror', async () => {
    const project = createProjectWithMock();
    const settings = `@keytree:registry=${registry.url}\ncache=.cache\n`;
    project.write('.npmrc', project.read('.npmrc') + settings);
    await followRecipe(project, 'In place of keymirror > From your own registry');

    expect(await observeReactNativeMock(project)).toMatchObject({
      provider: '@keytree/compat-keymirror',
      results: { properties: { opacity: 'opacity' } },
    });
  });
});

test('a changeset for matrix publishes matrix alone, and the docs name its new tarball', async () => {
  const next = inc(versionOf('matrix'), 'patch');

  expect(await release({ matrix: 'patch' })).toEqual(['matrix']);
  expect(new Set(clone.read('docs/install.md').match(/keytree-matrix-\S+/g))).toEqual(
    new Set([`keytree-matrix-${next}.tgz`]),
  );
});

test('a fix in core reaches every library, with a release of only the one that bundles it', async () => {
  const users = [...dependentsOfCore, 'compat-keymirror'];
  const user = createProject({}, registry.sealed);
  await user.run('npm', 'install', ...users.map((name) => `@keytree/${name}`));
  const loadsTheFix = async (name) => {
    const probe = `require('@keytree/${name}'), 'coreIsFixed' in globalThis`;
    return (await user.run('node', '--print', probe)) === 'true';
  };
  for (const name of users) expect(await loadsTheFix(name), name).toBe(false);

  const file = 'packages/core/src/objects.ts';
  clone.write(file, `${clone.read(file)}Object.assign(globalThis, { coreIsFixed: true });\n`);
  expect(await release({ core: 'patch' })).toEqual(['compat-keymirror', 'core']);

  await user.run('npm', 'update', '--prefer-online');
  for (const name of users) expect(await loadsTheFix(name), name).toBe(true);
});

test('a new core raises the range of only the library that needs it', async () => {
  const user = createProject({}, registry.sealed);
  const oldCore = versionOf('core');
  await user.run('npm', 'install', '--save-exact', '--prefer-online', `@keytree/core@${oldCore}`);

  needNextCore('redux');
  const names = await release({ core: 'minor', matrix: 'minor' });

  expect(names).toEqual(['compat-keymirror', 'core', 'matrix', 'redux']);
  expect(await registry.latestOf('@keytree/redux')).toMatchObject({
    dependencies: { '@keytree/core': `^${versionOf('core')}` },
  });
  const needs = `It needs \`@keytree/core\` ${versionOf('core')} or later.`;
  expect(clone.read('packages/redux/CHANGELOG.md')).toContain(needs);
  expect(clone.read('packages/matrix/CHANGELOG.md')).not.toContain('@keytree/core@');

  await user.run('npm', 'install', '--prefer-online', `@keytree/matrix@${versionOf('matrix')}`);
  const cores = JSON.parse(await user.run('npm', 'query', '#@keytree/core'));
  expect(cores.map(({ version }) => version)).toEqual([oldCore]);
});

describe('nothing is published', () => {
  /** Runs one step of `release`, without the build that comes before it. */
  const step = (name, env) =>
    shell(clone.path, { ...registry.sealed, ...env })(
      ...['pnpm', '--dir=tooling', 'exec', 'tsx', `src/release/${name}.ts`],
    );

  async function expectFailure(attempt, message) {
    onTestFinished(() => clone.run('git', 'stash', '--include-untracked'));
    const before = await published();
    await expect(attempt()).rejects.toThrow(message);
    expect(await published()).toEqual(before);
  }

  test('when core has a new version and the package that bundles it has none', async () => {
    addChangeset({ core: 'patch' });
    await clone.run('pnpm', 'exec', 'changeset', 'version');
    await expectFailure(() => step('publish'), 'so it needs a new version too');
  });

  test('when a library needs a core that no changeset releases', async () => {
    needNextCore('matrix');
    addChangeset({ matrix: 'minor' });
    await expect(step('version')).rejects.toThrow('no changeset releases one');
    await expectFailure(() => step('publish'), 'has no version yet');
  });

  // Only a real workflow can sign, so this shows that npm is told to, and will not do without.
  test("under the workflow's settings, when npm cannot give provenance", async () => {
    const { permissions, steps } = parse(clone.read('.github/workflows/release.yml')).jobs.release;
    expect(permissions['id-token']).toBe('write');
    const { NPM_CONFIG_PROVENANCE, ...others } = steps.find((each) => each.with?.publish).env;
    expect(Object.keys(others), 'It needs no stored token.').toEqual(['GITHUB_TOKEN']);

    addChangeset({ matrix: 'patch' });
    await clone.run('pnpm', 'exec', 'changeset', 'version');
    await step('pack');
    await expectFailure(() => step('publish', { NPM_CONFIG_PROVENANCE }), /provenance generation/);
  });
});
