import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixtures } from './support/checkout';
import { createProject } from './support/folder';
import { tarballOf } from './support/packages';
import { terminal } from './support/shell';
import { PUBLISHED_BEFORE } from './support/tools';

const NEXT = ['next@16', 'react@19', 'react-dom@19', 'typescript@5.9.3'];
const TYPES = ['@types/node@20', '@types/react@19'];

test('a Next.js app builds with the settings that Next writes for it', async () => {
  const project = createProject({}, { ...terminal, NEXT_TELEMETRY_DISABLED: '1' });
  const ours = ['core', 'access', 'mirror', 'matrix', 'redux'].map(tarballOf);
  await project.run('npm', 'install', `--before=${PUBLISHED_BEFORE}`, ...NEXT, ...TYPES, ...ours);
  cpSync(join(fixtures, 'next'), join(project.path, 'app'), { recursive: true });

  // The build type-checks the app, whose pages expect a compile error for each typo.
  await project.run('node_modules/.bin/next', 'build');

  expect(JSON.parse(project.read('tsconfig.json')).compilerOptions.strict).toBe(false);
  const page = project.read('.next/server/app/index.html');
  expect(page).toContain('<h1>Oslo 4 cart.add user.get</h1>');
  expect(page).toContain('<button value="CART/ADD_ITEM">tea</button>');
});
