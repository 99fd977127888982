import { beforeAll, test } from 'vitest';
import { createProject } from './support/folder';
import { libraries, tarballOf } from './support/packages';
import { runtimes, smokeTest } from './support/smoke-test';

const project = createProject();

beforeAll(() => project.run('npm', 'install', '--offline', ...libraries.map(tarballOf)));

test.each(runtimes)('every library runs on %s, as ESM and as CommonJS', async (runtime) => {
  await smokeTest(project, { libraries, runtime });
});
