import { expect, test } from 'vitest';
import { usePrograms } from '../test-support/programs';
import { transform } from '../transform';

const { sourcesIn, printed, errorsFor } = usePrograms();

const BINDER = {
  'node_modules/binder/package.json': '{ "type": "module", "main": "index.js" }',
  'node_modules/binder/index.js': `import help from './help.cjs';
    console.log('loaded');
    export default (options) => help(options.firstOption);
    export const bind = (use) => use({ injectedName: 'injected' });
    export { bind as delete };`,
  'node_modules/binder/help.cjs': 'module.exports = (value) => value;',
  'node_modules/binder/late.js': 'export const lateName = "late";',
};

test('the error for CommonJS names the package to leave out', () => {
  expect(errorsFor({ 'main.js': "import 'binder';", ...BINDER })).toEqual([
    'Cannot import "./help.cjs": it is CommonJS. To make it an external module, add --external binder. To compile it, bundle the program with Rollup first: see docs/closure-rollup.md in the keytree repository.',
  ]);
});

test('an external module is imported in every form, and shares its names', async () => {
  const files = {
    'main.js': `import './deep/first.js';
      import read, { bind, delete as remove } from 'binder';
      import * as all from 'binder';
      import { again, whole } from './deep/again.js';
      const use = (it) => it.injectedName;
      console.log(read({ firstOption: 'option' }), bind(use), remove === all.bind, again === whole.bind);
      import('binder/late.js').then(({ lateName }) => console.log(lateName));`,
    'deep/first.js': "import './effect.mjs';",
    'deep/effect.mjs': "console.log('effect');",
    'deep/again.js': "export { bind as again } from 'binder'; export * as whole from 'binder';",
    ...BINDER,
  };
  expect(await printed(files, { external: ['binder', '*.mjs'] })).toBe(
    'effect\nloaded\noption injected true true\nlate',
  );
});

test.each([
  ['kit', 'kit/button', true],
  ['kit', 'kitten', false],
  ['@acme/*', '@acme/kit/button', true],
  ['*.css', './styles/a.css', true],
  ['*.css', './acss', false],
  ['./config.js', './config', true],
  ['./vendor/*', './vendor/a.js', true],
  ['none', 'react/jsx-runtime', true],
  ['none', 'react-dom/server.browser', true],
])('with external %s, whether %s is external is %s', (pattern, specifier, stays) => {
  const sources = [{ path: 'a.js', code: `import '${specifier}';` }];
  const { outputWrapper } = transform(sources, { external: [pattern] });
  expect(outputWrapper).toBe(stays ? `import"${specifier}";\n%output%` : '%output%');
});

test('JSON is compiled in with its keys, and a directory means its index', async () => {
  const files = {
    'main.js': `import data, { topKey } from './data.json' with { type: 'json' };
      import { from } from './util/';
      import { fromInside } from './util/inside.js';
      console.log(data.topKey.innerKey, topKey.gap, Object.keys(data).join(), from, fromInside);`,
    'data.json':
      '\uFEFF{\r\n "topKey": { "innerKey": -0, "gap": "a \\" b" }, "__proto__": 1, "class": 2 }',
    'util.js': "export const from = 'file';",
    'util/index.js': "export const from = 'index';",
    'util/inside.js': "export { from as fromInside } from '.';",
  };
  expect(await printed(files)).toBe('-0 a " b topKey,__proto__,class index index');
});

test('a fault in JSON is reported at its line', () => {
  const { sources } = sourcesIn({ 'main.js': "import './a.json';", 'a.json': '{\n  "a": 1,\n}' });
  expect(transform(sources).diagnostics).toMatchObject([
    { file: expect.stringMatching(/a\.json$/), line: 3, column: 1, key: 'KEYTREE_SYNTAX_ERROR' },
  ]);
});

test('a package may read NODE_ENV, test for any global, and have JSDoc of its own', async () => {
  const files = {
    'main.js': "import { mode } from 'moody'; console.log(mode(1));",
    'node_modules/moody/index.js': `/** @license MIT */
      /** @param {string} text */
      export function mode(text) { return [process.env.NODE_ENV, typeof Deno, import.meta.env].join(); }`,
  };
  expect(await printed(files)).toBe('production,undefined,');
});

test.each([
  [{}, [], '"production"'],
  [{ nodeEnv: 'test' }, [], '"test"'],
  [{}, ['/** @externs */ var process;'], "process.env['NODE_ENV']"],
  [{ nodeEnv: 'test' }, ['/** @externs */ var process;'], '"test"'],
])('with %j and the externs %j, NODE_ENV is %s', (options, externs, expected) => {
  const codes = [...externs, "use(process.env['NODE_ENV']);"];
  const { sources } = transform(
    codes.map((code, at) => ({ path: `${at}.js`, code })),
    options,
  );
  expect(sources.at(-1).code).toBe(`use(${expected});`);
});

test("an entry's directive holds for the output", () => {
  const { outputWrapper } = transform([{ path: 'a.js', code: "'use client'; export {};" }]);
  expect(outputWrapper).toBe('"use client";\n%output%');
});

test('a program with no elements needs no React, even where dead code stays', async () => {
  expect(await printed({ 'main.js': 'console.log(1);' }, { flags: ['-O', 'SIMPLE'] })).toBe('1');
});
