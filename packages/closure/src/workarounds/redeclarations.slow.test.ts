import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { compile } from '../compile';

test('each script may declare the namespace that they share', async () => {
  const sources = [
    'var app = app || {}; (function () { app.first = 1; })();',
    'var app = app || {}, step = 2; app.second = app.first + step;',
    '/** The entry. */ var app = app || {}; var step; console.log(app.first, app.second, step);',
  ].map((code, index) => ({ path: `${index}.js`, code }));
  const { code, diagnostics } = await compile({ sources });
  expect(diagnostics).toEqual([]);
  const printed = [];
  runInNewContext(code, { console: { log: (...values) => printed.push(...values) } });
  expect(printed).toEqual([1, 3, 2]);
});

test('a var in a static block is no global', async () => {
  const code =
    'var n = 1; class A { static { { var n = 2; } console.log(n); } } console.log(n); export {};';
  const result = await compile({ sources: [{ path: 'a.js', code }] });
  const printed = [];
  runInNewContext(result.code, { console: { log: (value) => printed.push(value) } });
  expect(printed).toEqual([2, 1]);
});
