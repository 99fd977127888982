import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardKey } from '../../../config/arbitraries';
import { escapeKey, joinPath } from './join-path';
import { parsePath } from './parse-path';

// Users store paths, so these strings are a format and must never change.
test.each([
  [['a', 'b'], 'a.b'],
  [['list', '0'], 'list.0'],
  [['list', 0, 'b'], 'list[0].b'],
  [[0, 1], '[0][1]'],
  [['a.b', 'c[d]', 'e\\f'], 'a\\.b.c\\[d].e\\\\f'],
  [[''], ''],
  [['a', '', 'b'], 'a..b'],
  [['', 0], '[""][0]'],
  [['a', '', 0], 'a.[""][0]'],
  [['', '', 0], '.[""][0]'],
  [['a', -1, 1.5], 'a.-1.1\\.5'],
])('writes %j as %j', (keys, path) => {
  expect(joinPath(keys)).toBe(path);
});

test('parsePath gives back the keys of any joined list', () => {
  const key = fc.oneof(awkwardKey, fc.string({ unit: 'binary' }), fc.nat(), fc.maxSafeNat());
  fc.assert(
    fc.property(fc.array(key, { minLength: 1 }), (keys) => {
      expect(parsePath(joinPath(keys))).toStrictEqual(keys);
    }),
    { numRuns: 5000 },
  );
});

test('throws for an empty list, a string and a key of another kind', () => {
  const noKeys = new TypeError('joinPath: pass an array of at least one key.');
  expect(() => joinPath([])).toThrow(noKeys);
  expect(() => joinPath('ab')).toThrow(noKeys);
  expect(() => joinPath(['a', undefined])).toThrow(
    new TypeError('joinPath: the key at position 1 must be a string or a number.'),
  );
});

test('escapeKey writes a number as the key that it stands for', () => {
  expect([7, -1, 1.5].map(escapeKey)).toEqual(['7', '-1', '1\\.5']);
});

test.each([[null], [undefined], [['x.y']], [{}], [Symbol('s')]])(
  'escapeKey throws for %o',
  (key) => {
    expect(() => escapeKey(key)).toThrow(
      new TypeError('escapeKey: the key must be a string or a number.'),
    );
  },
);
