import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardKey, labelConfig } from '../../../config/arbitraries';
import { matrix } from './index';

const original = createRequire(import.meta.url)('deep-key-mirror');
const range = (length) => Array.from({ length }, (_, index) => index);

test('agrees with deep-key-mirror 0.2.3, key order included', () => {
  // The original throws on this key.
  const key = awkwardKey.filter((name) => name !== 'hasOwnProperty');
  const anyAxes = fc.array(fc.array(fc.oneof(key, fc.integer()), { maxLength: 4 }), {
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(
    fc.property(anyAxes, labelConfig, (axes, config) => {
      expect(JSON.stringify(matrix(axes, config))).toBe(
        JSON.stringify(original.matrix([...axes], config)),
      );
    }),
    { numRuns: 2000 },
  );
});

test('leaves its axes intact', () => {
  const axes = Object.freeze([Object.freeze(['a']), Object.freeze(['b', 1])]);
  const tree = { a: { b: 'a.b', 1: 'a.1' } };
  expect([matrix(axes), matrix(axes)]).toStrictEqual([tree, tree]);
});

test('null and undefined come back, and no axes give {}', () => {
  expect([matrix(null), matrix(undefined), matrix([])]).toStrictEqual([null, undefined, {}]);
});

test('any key is data', () => {
  expect(JSON.stringify(matrix([['__proto__'], ['hasOwnProperty', '__proto__']]))).toBe(
    '{"__proto__":{"hasOwnProperty":"__proto__.hasOwnProperty","__proto__":"__proto__.__proto__"}}',
  );
});

test('prefix and freeze', () => {
  const tree = matrix([['a'], ['b']], {
    prefix: 'api',
    makeUpperCase: true,
    keyJoinString: '/',
    freeze: true,
  });
  expect(tree).toEqual({ a: { b: 'API/A/B' } });
  expect([tree, tree.a, matrix([['a']])].map(Object.isFrozen)).toEqual([true, true, false]);
});

test('unique names both cells, and a repeated item is one cell', () => {
  const config = { keyJoinString: '_', unique: true };
  expect(() =>
    matrix(
      [
        ['a', 'a_b'],
        ['b_c', 'c'],
      ],
      config,
    ),
  ).toThrow(new TypeError('matrix: "a.b_c" and "a_b.c" both give "a_b_c". Rename one.'));
  expect(
    matrix(
      [
        ['a', 'a'],
        [1, '1'],
      ],
      config,
    ),
  ).toEqual({ a: { 1: 'a_1' } });
});

test.each([
  ['ab', 'the axes must be an array'],
  [[['a'], 'b'], 'axis 1 must be an array'],
  [[['a'], ['b', null]], 'axis 1, position 1 must be a string or a number'],
  [[[], [['nested']]], 'axis 1, position 0 must be a string or a number'],
  [[Array(2)], 'axis 0, position 0 must be a string or a number'],
])('throws for %j', (axes, problem) => {
  expect(() => matrix(axes)).toThrow(new TypeError(`matrix: ${problem}.`));
});

test.each([
  [
    'many cells',
    [range(1000), range(1000), range(1000)],
    'axis 2 is over the limit of 5000000 values',
  ],
  [
    'many branches and no cell',
    [range(5000), range(5000), []],
    'axis 1 is over the limit of 5000000 values',
  ],
  ['many axes', Array(501).fill(['a']), 'axis 500 is over the limit of 500 levels'],
])('throws for %s', (_, axes, problem) => {
  expect(() => matrix(axes)).toThrow(new RangeError(`matrix: ${problem}. Split the tree.`));
});

test('takes 500 axes', () => {
  expect(JSON.stringify(matrix(Array(500).fill(['a']), { keyJoinString: '' }))).toContain(
    'a'.repeat(500),
  );
});
