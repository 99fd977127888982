import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { useScratch } from './test-support/run';
import { transform } from './transform';

const write = useScratch();
const run = (code, options) => transform([{ path: 'a.jsx', code }], options);
const brief = ({ diagnostics }) => diagnostics.map(({ line, key }) => `${line} ${key}`);

describe('what cannot be compiled is an error that names the cause', () => {
  test.each([
    ['const a = <p>;', 'SYNTAX_ERROR', 'Unterminated JSX contents'],
    ['let a; let a;', 'SYNTAX_ERROR', "Identifier 'a' has already been declared"],
    ['React.createClass({ mixins: [make()] });', 'CANNOT_FOLLOW', 'mixin is computed at run time'],
    ['React.createClass({ mixins: [a ? b : c] });', 'CANNOT_FOLLOW', 'mixin is computed'],
    ['let M = {}; M = f(); React.createClass({ mixins: [M] });', 'CANNOT_FOLLOW', 'mixin'],
    ['var M = { mixins: [M] }; React.createClass({ mixins: [M] });', 'CANNOT_FOLLOW', 'mixin'],
    ['React.createClass({ mixins: list.concat(a) });', 'CANNOT_FOLLOW', 'list of mixins'],
    ['var all = [...all]; React.createClass({ mixins: all });', 'CANNOT_FOLLOW', 'list of mixins'],
    ['React.createClass(specFor(1));', 'CANNOT_FOLLOW', 'not an object literal'],
    ['React.createClass({ ...base });', 'CANNOT_FOLLOW', 'keys that are computed'],
    ['React.createClass({ [name]() {} });', 'CANNOT_FOLLOW', 'keys that are computed'],
    ["import './missing';", 'UNRESOLVED_IMPORT', '"./missing": there is no such file'],
    ["import 'left-out';", 'UNRESOLVED_IMPORT', 'there is no such package'],
    ["import './README.md';", 'UNRESOLVED_IMPORT', "add --external '*.md'"],
    ["import 'react-property';", 'UNRESOLVED_IMPORT', 'it is CommonJS'],
    ['console.log(import.meta.url);', 'UNSUPPORTED', 'Of import.meta, only env'],
    ["import('./b');", 'UNSUPPORTED', 'import() is not supported'],
    ["import('./pages/b');", 'UNSUPPORTED', 'add --external ./pages/b.'],
    ["import('@kit/charts/pie');", 'UNSUPPORTED', 'add --external @kit/charts.'],
    ["export b from './b';", 'SYNTAX_ERROR', 'This is not standard JavaScript or JSX.'],
    ["export * from 'react';", 'UNSUPPORTED', 'export *'],
    ['export let n = 0; export const up = () => n++;', 'UNSUPPORTED', '"n" is exported'],
    ['/** @jsx h */ <p />;', 'UNSUPPORTED', '@jsx pragma'],
  ])('%s', (code, key, message) => {
    const { sources, diagnostics } = run(`\n${code}`);
    expect(sources).toEqual([]);
    expect(diagnostics).toMatchObject([
      {
        file: 'a.jsx',
        line: 2,
        level: 'error',
        key: `KEYTREE_${key}`,
        message: expect.stringContaining(message),
      },
    ]);
  });

  test('code that is nested too deeply', () => {
    const [{ message }] = run(`${'['.repeat(50_000)}${']'.repeat(50_000)}`).diagnostics;
    expect(message).toContain('nested too deeply');
  });

  test.each(['+', '||'])('but not 3,000 operands of %s', (operator) => {
    const chain = Array.from({ length: 3000 }, (_, index) => `'s${index}'`).join(operator);
    const { sources, diagnostics } = run(`alert(${chain} ${operator} process.env.NODE_ENV);`);
    expect(diagnostics).toEqual([]);
    expect(sources.at(-1)?.code).toContain(`${chain} ${operator} "production"`);
  });

  test('a fault in each of two files', () => {
    const { diagnostics } = transform(['b.js', 'a.js'].map((path) => ({ path, code: '(' })));
    expect(diagnostics.map(({ file }) => file)).toEqual(['a.js', 'b.js']);
  });
});

test('names that are defined by way of themselves end the search', () => {
  const code = `
    var A = B, B = A; var ns = ns.inner;
    var tree = PropTypes.shape({ kids: PropTypes.arrayOf(tree) });
    function Tree() {} Tree.propTypes = { tree: tree, ...Tree.propTypes };
    class Loop extends Loop {}
    console.log(<A />, <ns.X />, <Tree />, <Loop />);`;
  expect(brief(run(code))).toEqual([]);
  const cycle = transform([
    { path: 'a.js', code: "export { X } from './b'; export * from './b';" },
    { path: 'b.js', code: "import { X } from './a'; export { X }; export * from './a'; <X />;" },
  ]);
  expect(brief(cycle)).toEqual([]);
});

test('propTypesTypeChecking: false declares and checks no props', () => {
  const code = `const A = (props) => props.b; A.propTypes = { a: PropTypes.bool.isRequired }; <A />;`;
  expect(brief(run(code))).toEqual(['1 KEYTREE_UNKNOWN_PROP', '1 KEYTREE_MISSING_PROP']);
  const unchecked = run(code, { propTypesTypeChecking: false });
  expect(unchecked.diagnostics).toEqual([]);
  expect(unchecked.sources.at(-1).code).not.toMatch(/Props|propTypes/);
});

test('a byte-order mark and any line ending give the same result', () => {
  const code =
    'const A = () => <p title="a\n  b">\n  one\n  two\n</p>;\nA.propTypes = {};\n<A b />;\n';
  expect(run(code).diagnostics).toMatchObject([{ line: 7, column: 4 }]);
  for (const variant of [
    `\uFEFF${code}`,
    code.replaceAll('\n', '\r\n'),
    code.replaceAll('\n', '\r'),
  ]) {
    expect(run(variant)).toEqual(run(code));
  }
});

test('imported files are read from disk, unless they are among the sources', () => {
  const directory = write({
    'disk.js': 'export const from = "disk";',
    'both.js': 'export const from = "disk";',
    'node_modules/kit/package.json': '{ "exports": { "import": "./m.js", "require": "./c.js" } }',
    'node_modules/kit/m.js': 'export const from = "package"; React.createClass({ ...spec });',
  });
  const { sources, diagnostics } = transform([
    { path: join(directory, 'both.js'), code: 'export const from = "memory";' },
    {
      path: join(directory, 'main.js'),
      code: "import './disk'; import 'kit'; import './both.js';",
    },
  ]);
  expect(diagnostics).toEqual([]);
  const order = sources.flatMap(({ code }) => /from = "(\w+)"/.exec(code)?.[1] ?? []);
  expect(order).toEqual(['disk', 'package', 'memory']);
  for (const { path } of sources) expect(path).toMatch(/^\w[\w.-]*(\/[\w-]+)*\.js$/);
});

describe('the keys of a creator tree', () => {
  function runWithRedux(code) {
    const directory = write({
      'node_modules/@keytree/redux/index.js': 'export const generateCreatorTree = 1;',
      'kit.js': "export * from '@keytree/redux';",
    });
    const header = "import { generateCreatorTree as grow } from './kit';\n";
    return transform([{ path: join(directory, 'a.js'), code: header + code }]);
  }

  test('are kept, as written and camel-cased', () => {
    const { sources } = runWithRedux(`
      const make = () => () => 1, NAME = 'TAKE_OUT', shared = { PUT_IN: [make()] };
      const { myBag } = grow({ MY_BAG: { ...shared, [NAME]: String, TIP_UP() {} } });
      myBag.putIn(myBag.takeOut, myBag.tipUp, { unrelated: 1 }.unrelated);`);
    const externs = sources.find(({ path }) => path.endsWith('externs/program.js')).code;
    expect(externs.match(/(?<=prototype\.)\w+/g).join(' ')).toBe(
      'MY_BAG PUT_IN TIP_UP myBag putIn takeOut tipUp',
    );
  });

  test.each(['make()', '{ A: make() }', '{ A: { ...make() } }', '{ [make()]: null }'])(
    'cannot be kept for %s, which is an error',
    (tree) => {
      expect(brief(runWithRedux(`grow(${tree});`))).toEqual(['2 KEYTREE_CANNOT_FOLLOW']);
    },
  );
});

test('two entries cannot both export one name', () => {
  const result = transform(['a.js', 'b.js'].map((path) => ({ path, code: 'export default 1;' })));
  expect(result.diagnostics).toMatchObject([{ file: 'b.js', key: 'KEYTREE_DUPLICATE_EXPORT' }]);
});

test.each([
  ['console.log(<p />);', '%output%'],
  ['export {}; console.log(<p />);', 'import React from"react";\n%output%'],
  ['export {}; console.log(<p />, React.version);', '%output%'],
])('JSX brings in React only for a module that has no global one: %s', (code, wrapper) => {
  expect(run(code).outputWrapper).toBe(wrapper);
});

test.each([
  [[undefined], 'sources must be an array'],
  [[[]], 'sources must be an array of at least one'],
  [[[null]], 'sources[0].path must be a file name'],
  [[[{ path: 'a.js', code: Buffer.from('') }]], 'sources[0].code must be a string'],
  [[['a.js', './a.js'].map((path) => ({ path, code: '' }))], '"./a.js" is among the sources twice'],
  [[[{ path: 'a.js', code: '' }], null], 'the options must be an object'],
  [[[{ path: 'a.js', code: '' }], { keepProptypes: true }], 'no option "keepProptypes"'],
  [[[{ path: 'a.js', code: '' }], { keepPropTypes: 'no' }], 'keepPropTypes must be a boolean'],
  [[[{ path: 'a.js', code: '' }], { external: 'redux' }], 'external must be an array of names'],
  [[[{ path: 'a.js', code: '' }], { globals: ['a.b'] }], 'globals must be an array of variable'],
  [[[{ path: 'a.js', code: '' }], { nodeEnv: true }], 'nodeEnv must be a string'],
])('a wrong argument is a TypeError: %#', (args, message) => {
  expect(() => transform(...args)).toThrow(TypeError);
  expect(() => transform(...args)).toThrow(message);
});
