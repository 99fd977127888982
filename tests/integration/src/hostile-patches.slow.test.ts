import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { hostilePatches } from '../../../config/hostile-patches';
import { runModule } from './run-module';

/** The status of each body, from one process that does what a server does: parse, patch and store. */
function statusesOf(bodies, megabytes) {
  const folder = mkdtempSync(join(tmpdir(), 'keytree-bodies-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  bodies.forEach((body, index) => writeFileSync(join(folder, `${index}`), body));
  const source = `
    import { readFileSync } from 'node:fs';
    import { acceptPatch } from '@keytree/access';
    for (let index = 0; index < ${bodies.length}; index++) {
      const body = JSON.parse(readFileSync(${JSON.stringify(folder)} + '/' + index, 'utf8'));
      const { ok, value, status } = acceptPatch({}, body, { allow: ['*'] });
      console.log(ok && JSON.stringify(value).length > 10_000_000 ? 'huge' : (status ?? 200));
    }`;
  return runModule(source, megabytes).split('\n');
}

test.each([
  [100_000, 128, 60],
  [1_000_000, 256, 30],
])('no generated body of %i characters needs a heap of over %i MB', (size, megabytes, count) => {
  const bodies = hostilePatches(size, count, fc.readConfigureGlobal().seed).map(({ body }) => body);
  expect(bodies.filter(({ length }) => length > size || length < size / 2)).toEqual([]);
  const statuses = statusesOf(bodies, megabytes);
  expect(statuses).toHaveLength(count);
  expect(statuses).toEqual(expect.arrayContaining(['200', '413']));
  expect(statuses).not.toContain('huge');
});

const range = (length) => Array.from({ length }, (_, index) => index);

test.each([
  ['names and two far integers', [...range(128).map((index) => `k${index}`), 1000, 2500]],
  ['integers above four billion', range(125).map((index) => 4e9 + index)],
  ['the key 128', [128]],
])('an object with %s that is nested, copied and written to is rejected', (_, keys) => {
  const down = (levels) => '/n'.repeat(levels);
  const body = [
    { op: 'add', path: '/a', value: Object.fromEntries(keys.map((key) => [key, 0])) },
    ...range(8).map((round) => ({ op: 'copy', from: '/a', path: `/a${down(2 ** round)}` })),
    ...range(400).flatMap(() => [
      { op: 'copy', from: '/a', path: '/b' },
      { op: 'add', path: `/b${down(256)}`, value: 0 },
    ]),
  ];
  expect(statusesOf([JSON.stringify(body)], 128)).toEqual(['413']);
});
