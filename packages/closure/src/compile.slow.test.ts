import { execFileSync } from 'node:child_process';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import React from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { beforeAll, describe, expect, test } from 'vitest';
import { compile } from './compile';
import { findCompiler } from './compiler/find-compiler';
import { runModule, useScratch } from './test-support/run';
import { transform } from './transform';

const write = useScratch();

// Without the browser's externs the compiler starts in a fifth of the time.
const QUICK = '--env=CUSTOM';

const sources = [
  {
    path: "src/it's main.jsx",
    code: `import React from 'react';
import { shout } from '../lib/shout';
export const Hello = ({ personName }) => (
  <p>
    {shout(personName)}
  </p>
);
export default 'default export';`,
  },
  {
    path: 'lib/shout.js',
    code: `export function shout(text) {
  if (!text) throw new Error('nothing to shout');
  return text.toUpperCase();
}`,
  },
];

function expectToWork(code) {
  const exports = runModule(code);
  expect(exports.default).toBe('default export');
  const element = React.createElement(exports.Hello, { personName: 'ada' });
  expect(renderToStaticMarkup(element)).toBe('<p>ADA</p>');
}

describe('a program of several modules', () => {
  let result;
  beforeAll(async () => {
    result = await compile({ sources, flags: [QUICK, '--isolation_mode', 'IIFE'] });
  });

  test("keeps its entry's exports, and the props of the components among them", () => {
    expect(result.diagnostics).toEqual([]);
    expectToWork(result.code);
  });

  test("has a source map to the user's files", () => {
    const map = new TraceMap(result.map);
    const lines = result.code.split('\n');
    const originOf = (text) => {
      const index = lines.findIndex((line) => line.includes(text));
      return originalPositionFor(map, { line: index + 1, column: lines[index].indexOf(text) });
    };
    expect(originOf('"nothing to')).toMatchObject({ source: 'lib/shout.js', line: 2, column: 29 });
    expect(originOf('"p"')).toMatchObject({ source: "src/it's main.jsx", line: 4, column: 2 });
    expect(originOf('"default export"')).toMatchObject({ line: 8, column: 15 });
    expect([...map.sourcesContent].sort()).toEqual(sources.map(({ code }) => code).sort());
  });

  test('works the same through transform and a compiler that the build starts', async () => {
    const { sources: files, flags, outputWrapper } = transform(sources);
    const cwd = write(Object.fromEntries(files.map(({ path, code }) => [path, code])));
    const args = [...flags, QUICK, '--jscomp_error=checkTypes', '--output_wrapper', outputWrapper];
    const paths = files.map(({ path }) => `--js=${path}`);
    expectToWork(
      execFileSync(await findCompiler(), [...args, ...paths], { cwd, encoding: 'utf8' }),
    );
  });
});

describe('levels', () => {
  const code = `const A = () => null;
A.propTypes = { size: PropTypes.number };
globalThis['a'] = <A size="1" colour="red" />;`;
  const run = (...flags) =>
    compile({ sources: [{ path: 'a.jsx', code }], flags: [QUICK, ...flags] });

  test('a type mismatch is a warning, at its line and column, and the code is still made', async () => {
    const result = await run();
    expect(result.diagnostics).toMatchObject([
      { file: 'a.jsx', line: 3, column: 22, level: 'warning', key: 'JSC_TYPE_MISMATCH' },
      { file: 'a.jsx', line: 3, column: 31, level: 'warning', key: 'KEYTREE_UNKNOWN_PROP' },
    ]);
    expect(result.code).toContain('"red"');
  });

  test('the flags for checkTypes govern the warnings of the pre-pass too', async () => {
    const strict = await run('--jscomp_error', 'checkTypes');
    expect(strict).toMatchObject({ code: null, map: null });
    expect(strict.diagnostics.map(({ level }) => level)).toEqual(['error', 'error']);
    expect((await run('--jscomp_off=checkTypes')).diagnostics).toEqual([]);
  });
});

test('a strict build does not fail on generated code', async () => {
  const code = `
    const first = 1, Base = React.createClass({ propTypes: { a: PropTypes.array }, render: () => first });
    class Parent extends React.Component {}
    Parent.propTypes = { size: PropTypes.number.isRequired };
    class Child extends Parent {}
    Child.propTypes = { size: PropTypes.string.isRequired };
    const List = React.createClass({ statics: { Item: Base }, render: () => null });
    var Alias = List.Item;
    globalThis['a'] = [<Child size="a" />, <List.Item a={[]} />, <Alias a={[]} />];`;
  const flags = [QUICK, '--jscomp_error=checkTypes'];
  const result = await compile({ sources: [{ path: 'a.jsx', code }], flags });
  expect(result.diagnostics).toEqual([]);
  expect(result.code).toContain('globalThis.a=');
});

test("the compiler's errors come at the user's line, with a hint, and leave no code", async () => {
  const code = "<p>\n  text\n</p>;\nrequire('x');\nprocess.exit();";
  expect(await compile({ sources: [{ path: 'a.js', code }], flags: [QUICK] })).toMatchObject({
    code: null,
    map: null,
    diagnostics: [
      { line: 4, column: 1, level: 'error', message: expect.stringContaining('CommonJS') },
      { line: 5, column: 1, level: 'error', message: expect.stringContaining('@define') },
    ],
  });
});

test('a file of CommonJS gets one error, however much of it there is', async () => {
  const code = "const { a } = require('a');\nmodule.exports = a;\nexports.b = a;";
  const { diagnostics } = await compile({ sources: [{ path: 'a.js', code }], flags: [QUICK] });
  expect(diagnostics).toMatchObject([
    { line: 1, message: expect.stringMatching(/CommonJS.*Rollup/) },
  ]);
});

test('string refs are kept, and so are the props that an exported component hands on', async () => {
  const code = `
    const Inner = (props) => <input ref="mainInput" title={props.innerTitle} />;
    Inner.propTypes = { innerTitle: PropTypes.string };
    export const Outer = (props) => <Inner {...props} />;
    export const inputOf = (instance) => instance.refs.mainInput;`;
  const result = await compile({ sources: [{ path: 'a.jsx', code }], flags: [QUICK] });
  expect(result.code).toContain('.innerTitle');
  expect(result.code).toContain('.refs.mainInput');
});

test('checksOnly makes no code', async () => {
  const result = await compile({ sources, checksOnly: true, flags: [QUICK] });
  expect(result).toEqual({ code: null, map: null, diagnostics: [] });
});

test("a source tagged @externs keeps its names, and an outside component's props are kept", async () => {
  const { code, diagnostics } = await compile({
    sources: [
      { path: 'main.jsx', code: 'Charts.drawChart(<Charts.Pie sliceCount={3} />);' },
      { path: 'charts.js', code: '/** @externs */ var Charts = { Pie: null, drawChart(it) {} };' },
    ],
    flags: [QUICK],
  });
  expect(diagnostics).toEqual([]);
  expect(code).toMatch(/Charts\.drawChart\(\w+\(Charts\.Pie,\{sliceCount:3\}\)\)/);
});

test.each([
  [['--no_such_flag'], /compiler stopped.*--no_such_flag/],
  [['--js_output_file=a.js'], /--js_output_file cannot be used/],
  [['--use_types_for_optimization', 'true'], /breaks mixins/],
  [['-O', 'WHITESPACE_ONLY'], /it does not link modules/],
  [['--source_map_location_mapping=src'], /must be prefix\|replacement/],
  ['--debug', /flags must be an array of strings/],
])('wrong flags reject: %j', async (flags, message) => {
  await expect(compile({ sources, flags })).rejects.toThrow(message);
});
