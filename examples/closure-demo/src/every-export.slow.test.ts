import { readFileSync } from 'node:fs';
import { compile } from '@keytree/closure';
import { beforeAll, expect, test } from 'vitest';
import * as uncompiled from './every-export.js';

const path = 'src/every-export.js';
const code = readFileSync(path, 'utf8');
let result;
let compiled;

beforeAll(async () => {
  result = await compile({ sources: [{ path, code }], flags: ['--jscomp_error=checkTypes'] });
  expect(result.diagnostics).toEqual([]);
  compiled = await import(`data:text/javascript,${encodeURIComponent(result.code)}`);
}, 120_000);

test.each(['mirrors', 'accessors', 'collections', 'patches', 'creators', 'reducers', 'requests'])(
  '%s give the same results when compiled',
  async (name) => {
    expect(await compiled[name]()).toEqual(await uncompiled[name]());
  },
);

test('they give the same values when the keys that they work on are renamed', async () => {
  const entry = 'src/every-value.js';
  const { code: renamed } = await compile({
    sources: [{ path: entry, code: readFileSync(entry, 'utf8') }],
  });
  expect(renamed).not.toMatch(/petName|petAges|soleKey|innerKey|COUNT_UP/);
  const { givesValuesOf } = await import(`data:text/javascript,${encodeURIComponent(renamed)}`);
  const expected = [uncompiled.mirrors(), uncompiled.accessors(), uncompiled.reducers()];
  expect([givesValuesOf(expected), givesValuesOf(expected.toReversed())]).toEqual([true, false]);
}, 120_000);

test('a path from an enum and a path from a string both read compiled and parsed objects', () => {
  expect(compiled.renaming()).toEqual({
    'enum on a compiled object': 'compiled',
    'enum on parsed JSON': 'parsed',
    'run-time string on a compiled object': 'compiled',
    'run-time string on parsed JSON': 'parsed',
  });
});
