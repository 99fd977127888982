import { createRequire } from 'node:module';
import {
  changedPaths,
  createDeepEnumInterface,
  flatten,
  get,
  getAll,
  getDeepKeyValues,
  has,
  matchPaths,
  omit,
  pick,
  set,
  setAll,
  unflatten,
  unset,
} from '@keytree/access';
import { deepKeyMirror } from '@keytree/mirror';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const data = require('@mdn/browser-compat-data');

// Walked without keytree, to stand as an oracle.
const leaves = [];
(function collect(node, keys) {
  if (typeof node !== 'object' || node === null || Array.isArray(node))
    leaves.push({ keys, value: node });
  else for (const key of Object.keys(node)) collect(node[key], [...keys, key]);
})(data, []);
const at = (tree, keys) => keys.reduce((node, key) => node[key], tree);

test('the data is as large and as awkward as these tests need', () => {
  expect(leaves).toHaveLength(443_737);
  expect(leaves.filter(({ keys }) => keys.some((key) => key.includes('.')))).toHaveLength(3236);
});

test('every leaf is mirrored', () => {
  const mirrored = deepKeyMirror(data);
  const wrong = leaves.filter(({ keys, value }) => {
    const found = at(mirrored, keys);
    if (typeof value === 'string') return found !== [...keys.slice(0, -1), value].join('.');
    if (!Array.isArray(value)) return found !== value;
    if (value.some((item) => typeof item === 'object')) return found.length !== value.length;
    return value.some((name) => found[name] !== [...keys, name].join('.'));
  });
  expect(wrong).toEqual([]);
});

test('every leaf of the enum reads its value back, nested and flat', () => {
  const paths = createDeepEnumInterface(data);
  const flat = getDeepKeyValues(data);
  const wrong = leaves.filter(({ keys, value }) => {
    const path = at(paths, keys);
    return get(data, path) !== value || flat[path] !== value;
  });
  expect(wrong).toEqual([]);
  expect(Object.keys(flat)).toHaveLength(leaves.length);
});

// Comparing JSON is much quicker than comparing trees of this size, and shows key order too.
const isSame = (left, right) => JSON.stringify(left) === JSON.stringify(right);

test('unflatten undoes flatten, and pick of every path gives the data', () => {
  const flat = flatten(data);
  expect(isSame(unflatten(flat), data)).toBe(true);
  expect(isSame(pick(data, Object.keys(flat)), data)).toBe(true);
});

test('a pattern matches what a loop finds', () => {
  const pattern = '*.*.*.__compat.support.*.version_added';
  const found = leaves.filter(
    ({ keys }) =>
      keys.length === 7 &&
      keys[3] === '__compat' &&
      keys[4] === 'support' &&
      keys[6] === 'version_added',
  );
  expect(found.length).toBeGreaterThan(100_000);
  expect(
    isSame(
      getAll(data, pattern),
      found.map(({ value }) => value),
    ),
  ).toBe(true);
  expect(
    isSame(
      matchPaths(data, pattern).map((path) => get(data, path)),
      getAll(data, pattern),
    ),
  ).toBe(true);
  expect(isSame(getAll(pick(data, [pattern]), pattern), getAll(data, pattern))).toBe(true);
  expect(isSame(changedPaths(data, omit(data, [pattern])), matchPaths(data, pattern))).toBe(true);
});

test('changed paths replay, on a copy that shares nothing', () => {
  const edited = omit(setAll(structuredClone(data), 'browsers.*.releases.*.status', 'gone'), [
    'css.*.*.__compat.tags.*',
    'http',
  ]);
  const paths = changedPaths(data, edited);
  const replayed = paths.reduce(
    (tree, path) => (has(edited, path) ? set(tree, path, get(edited, path)) : unset(tree, path)),
    data,
  );
  expect(paths.length).toBeGreaterThan(1000);
  expect(isSame(replayed, edited)).toBe(true);
});
