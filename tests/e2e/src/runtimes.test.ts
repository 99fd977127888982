import { test } from 'vitest';
import { libraries, today } from './support/packages';
import { createPairing } from './support/pairing';
import { runtimes, smokeTest } from './support/smoke-test';

const project = createPairing(today);

test.each(runtimes)('every library runs on %s, as ESM and as CommonJS', async (runtime) => {
  await smokeTest(project, { libraries, runtime });
});
