import { expect, test } from 'vitest';
import { usePrograms } from '../test-support/programs';

const { printed, errorsFor } = usePrograms();

function kit(name, manifest, files) {
  const all = { 'package.json': JSON.stringify(manifest), ...files };
  return Object.fromEntries(
    Object.entries(all).map(([path, text]) => [`node_modules/${name}/${path}`, text]),
  );
}

const says = (text) => `export default '${text}';`;
const BUILDS = { 'index.js': says('index'), 'node.js': says('node'), 'web.js': says('web') };

test("a package's `browser` field chooses the files that are compiled in", async () => {
  const packages = {
    entry: [{ module: 'node.js', browser: 'web.js' }],
    mapped: [{ module: 'node.js', browser: { './node.js': './web.js' } }],
    inner: [
      { module: 'all.js', browser: { './node.js': './web.js' } },
      { 'all.js': "export { default } from './node';" },
    ],
    swapped: [
      { module: 'all.js', browser: { os: './web.js' } },
      { 'all.js': "export { default } from 'os';" },
    ],
    script: [{ module: 'node.js', browser: 'umd.js' }, { 'umd.js': 'module.exports = "umd";' }],
    unrelated: [{ module: 'node.js', browser: { fs: false } }],
  };
  const names = Object.keys(packages);
  const files = Object.assign(
    {
      'main.js': `${names.map((name) => `import ${name} from '${name}';`).join('')}
        console.log(${names.join()});`,
    },
    ...names.map((name) => kit(name, packages[name][0], { ...BUILDS, ...packages[name][1] })),
  );
  expect(await printed(files)).toBe('web web web web node node');
});

test('a file that its package leaves out in browsers is an error, with the remedy', () => {
  const manifest = { module: 'all.js', browser: { './node.js': false } };
  const files = kit('kit', manifest, { ...BUILDS, 'all.js': "import './node.js';" });
  expect(errorsFor({ 'main.js': "import 'kit';", ...files })).toEqual([
    'Cannot import "./node.js": its package leaves it out in browsers. To make it an external module, add --external kit.',
  ]);
});

test('a package.json that is not JSON is named in the error', () => {
  const files = { 'main.js': "import 'kit';", 'node_modules/kit/package.json': '{ "a": 1, }' };
  expect(errorsFor(files)).toEqual([expect.stringMatching(/kit.package\.json is not valid JSON/)]);
});
