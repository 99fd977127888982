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

test.each(['mirrors', 'accessors', 'creators', 'reducers', 'requests'])(
  '%s give the same results when compiled',
  async (name) => {
    expect(await compiled[name]()).toEqual(await uncompiled[name]());
  },
);

test('the keys that they work on are really renamed', () => {
  expect(result.code).not.toMatch(/petName|petAges|soleKey|innerKey|COUNT_UP/);
});

test('a path from an enum reads compiled objects, and a string from outside reads parsed ones', () => {
  expect(compiled.renaming()).toEqual({
    'enum on a compiled object': 'compiled',
    'enum on parsed JSON': undefined,
    'run-time string on a compiled object': undefined,
    'run-time string on parsed JSON': 'parsed',
  });
});

test.each(['access', 'compat-keymirror', 'matrix', 'mirror', 'redux'])(
  'nothing that @keytree/%s exports is left out',
  async (name) => {
    const exported = Object.keys(await import(`@keytree/${name}`));
    expect(exported.filter((it) => it !== 'default' && !code.includes(it))).toEqual([]);
  },
);
