import { createRequire } from 'node:module';
import { createDeepEnumInterface, get, getDeepKeyValues } from '@keytree/access';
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
