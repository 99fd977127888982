import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import * as root from '@keytree/redux';
import * as testing from '@keytree/redux/testing';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

const helpers = ['contains', 'differs', 'reducerCaseTest', 'reducerSeqTest'];

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    format: 'esm',
    minifyWhitespace: true,
    write: false,
  });
  return outputFiles[0].text;
}

/** The helpers, and what only they use, that a bundle of these exports declares. */
async function helpersBundledWith(names) {
  const code = await bundle(`export { ${names} } from '@keytree/redux';`);
  return [...helpers, 'isEqual', 'runSteps'].filter((name) => code.includes(`function ${name}(`));
}

it('bundles no testing helper with every creator and reducer', async () => {
  const others = Object.keys(root).filter((name) => !helpers.includes(name));
  expect(others).toHaveLength(18);
  expect(await helpersBundledWith(others)).toEqual([]);
});

it('bundles the helpers when they are imported', async () => {
  expect(await helpersBundledWith(helpers)).toEqual([...helpers, 'isEqual', 'runSteps']);
});

it('bundles nothing for an import that is not used', async () => {
  expect(await bundle(`import * as all from '@keytree/redux';`)).toBe('');
});

it('offers the helpers from both entries, as ESM and as CommonJS', () => {
  const require = createRequire(import.meta.url);
  const entries = [root, testing, require('@keytree/redux'), require('@keytree/redux/testing')];
  expect(entries.map((entry) => entry.contains([1, 2], [1]))).toEqual([true, true, true, true]);
  expect(Object.keys(testing).sort()).toEqual(helpers);
  expect(Object.keys(entries[3]).sort()).toEqual(helpers);
});
