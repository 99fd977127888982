import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createProject } from './support/folder';
import { tarballOf } from './support/packages';
import {
  observeReactNativeMock,
  reactNativeMock,
  WITHOUT_PEERS,
} from './support/react-native-mock';

const core = 'file:vendor/core.tgz';
const compat = 'file:vendor/compat-keymirror.tgz';

async function installAndObserve(manager, manifest) {
  const project = createProject(manifest);
  project.write('.npmrc', WITHOUT_PEERS);
  for (const name of ['core', 'compat-keymirror']) {
    cpSync(tarballOf(name), join(project.path, 'vendor', `${name}.tgz`));
  }
  await project.run(manager, 'install');
  return observeReactNativeMock(project);
}

let original;

beforeAll(async () => {
  original = await installAndObserve('npm', { dependencies: reactNativeMock });
});

test('react-native-mock builds its constants with keymirror', () => {
  expect(original).toMatchObject({
    provider: 'keymirror',
    results: {
      events: { interactionStart: 'interactionStart' },
      presets: { spring: { update: { type: 'spring' } } },
    },
  });
});

test.each([
  [
    'npm',
    {
      dependencies: { ...reactNativeMock, '@keytree/core': core, keymirror: compat },
      overrides: { keymirror: '$keymirror' },
    },
  ],
  [
    'pnpm',
    {
      dependencies: reactNativeMock,
      pnpm: { overrides: { keymirror: compat, '@keytree/core': core } },
    },
  ],
])("it builds the same with our tarball, by %s's overrides", async (manager, manifest) => {
  expect(await installAndObserve(manager, manifest)).toEqual({
    provider: '@keytree/compat-keymirror',
    results: original.results,
  });
});
