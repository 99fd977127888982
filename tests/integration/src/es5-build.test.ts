import { readdirSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { Linter } from 'eslint';
import esX from 'eslint-plugin-es-x';
import { describe, expect, test } from 'vitest';

const dist = new URL('../node_modules/@keytree/compat-keymirror/dist/', import.meta.url);
const read = (file) => readFileSync(new URL(file, dist), 'utf8');
const scriptsIn = (folder) =>
  readdirSync(new URL(folder, dist))
    .filter((file) => file.endsWith('.js'))
    .map((file) => `${folder}/${file}`);

/** Iterators got these methods in ES2025, but arrays had them in ES5. */
const arrayMethods = ['every', 'filter', 'foreach', 'map', 'reduce', 'some'].map((method) => [
  `es-x/no-iterator-prototype-${method}`,
  'off',
]);

/** Names the syntax, globals and methods in some code that came after ES5, but for ESM's own. */
function laterThanEs5(code) {
  const config = [
    esX.configs['flat/restrict-to-es5'],
    {
      languageOptions: { globals: { module: 'readonly' } },
      // The rules then report a method by its name, whatever it is called on.
      settings: { 'es-x': { aggressive: true } },
      rules: { 'no-undef': 'error', 'es-x/no-modules': 'off', ...Object.fromEntries(arrayMethods) },
    },
  ];
  return new Linter().verify(code, config).map(({ line, message }) => `${line}: ${message}`);
}

describe('the build of compat-keymirror is ES5, with the parts of core that it bundles', () => {
  test.each([...scriptsIn('cjs'), ...scriptsIn('esm')])('%s', (file) => {
    expect(laterThanEs5(read(file))).toEqual([]);
  });

  test.each(['let a;', 'a => a;', 'new Set();', 'Object.assign({});', 'module.includes(1);'])(
    'and %s would not pass for that',
    (code) => expect(laterThanEs5(code)).not.toEqual([]),
  );
});

test.each([
  ['index', { a: 'a' }],
  ['keyOf', 'a'],
  ['keyMirrorRecursive', { a: { b: 'a.b' } }],
])('cjs/%s.js is the function, and requires no other file', (entry, result) => {
  const module = {};
  runInNewContext(read(`cjs/${entry}.js`), { module });
  expect(module.exports({ a: { b: null } })).toEqual(result);
});
