import { joinPath, parsePath } from '@keytree/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  awkwardKey,
  hasProtoKey,
  jsonTree,
  sharedPrototypes,
} from '../../../../config/arbitraries';
import { flatten, getAll, getDeepKeyValues, matchPaths, unflatten } from '../index';

describe('flatten', () => {
  const date = new Date(0);

  test.each([
    [
      { a: { b: 1 }, rows: [{ id: 2 }, [3]] },
      { 'a.b': 1, 'rows[0].id': 2, 'rows[1][0]': 3 },
    ],
    [
      { a: {}, b: [], c: [[]], date },
      { a: {}, b: [], 'c[0]': [], date },
    ],
    [
      { '*': { 'a.b': 1 }, 0: { 1: 2 } },
      { '\\*.a\\.b': 1, '0.1': 2 },
    ],
    [
      { '': [1], a: { '': { '': [2] } } },
      { '[""][0]': 1, 'a..[""][0]': 2 },
    ],
    [[{ a: 1 }], { '[0].a': 1 }],
    [{}, {}],
    [[], {}],
  ])('%j', (tree, flat) => {
    expect(flatten(tree)).toStrictEqual(flat);
  });

  test('every path reads its value back, as a path and as a pattern', () => {
    fc.assert(
      fc.property(jsonTree, (tree) => {
        const written = JSON.stringify(tree);
        for (const [path, value] of Object.entries(flatten(tree))) {
          expect(getAll(tree, path)).toEqual([value]);
          if (!parsePath(path).includes('*')) expect(path).toBe(joinPath(parsePath(path)));
        }
        expect(JSON.stringify(tree)).toBe(written);
      }),
    );
  });

  test('throws for a root that is no object', () => {
    expect(() => flatten('text')).toThrow('flatten: the root is of type String');
  });
});

describe.each([
  ['flatten', (tree) => Object.keys(flatten(tree))],
  ['getDeepKeyValues', (tree) => Object.keys(getDeepKeyValues(tree))],
  ['matchPaths', (tree) => matchPaths(tree, '*.*')],
])('%s', (caller, pathsIn) => {
  const long = `data:${'A'.repeat(20_000)}`;
  const rows = (count, keyOf) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [keyOf(index), index]));

  test('writes a long path', () => {
    expect(pathsIn({ thumbs: { [long]: 1 } })).toEqual([`thumbs.${long}`]);
  });

  test('writes many long paths whose lengths differ', () => {
    const thumbs = rows(1000, (index) => long + 'B'.repeat(index));
    expect(pathsIn({ thumbs })).toHaveLength(1000);
  });

  test('writes 500 long paths of one length, and no more', () => {
    const pathsFor = (count) => pathsIn({ [long]: rows(count, (index) => `k${1000 + index}`) });
    expect(pathsFor(500)).toHaveLength(500);
    expect(() => pathsFor(501)).toThrow(RangeError);
    expect(() => pathsFor(501)).toThrow(
      new RegExp(`^${caller}: .{100,130}limit of 500 paths of 20011 characters. Use shorter keys`),
    );
  });
});

describe('unflatten', () => {
  const run = () => 1;
  const query = (text) => new URLSearchParams(text);

  test('undoes flatten, in any order of the entries', () => {
    const roots = fc.oneof(jsonTree, fc.array(jsonTree, { minLength: 1, maxLength: 3 }));
    const shuffled = roots
      .filter((tree) => !hasProtoKey(tree))
      .chain((tree) => {
        const entries = Object.entries(flatten(tree));
        return fc.tuple(
          fc.constant(tree),
          fc.shuffledSubarray(entries, { minLength: entries.length }),
        );
      });
    fc.assert(
      fc.property(shuffled, ([tree, entries]) => {
        expect(unflatten(flatten(tree))).toEqual(tree);
        expect(unflatten(entries)).toEqual(tree);
      }),
      { numRuns: 1500 },
    );
  });

  test.each([
    [query('tag=a&tag=b&tag=c&one=d'), { tag: ['a', 'b', 'c'], one: 'd' }],
    [query('a[b]=1&a.b=2&tags[]=x'), { a: { b: ['1', '2'] }, 'tags[]': 'x' }],
    [query('l[2]=c&l[0]=a&l[1]=b'), { l: ['a', 'b', 'c'] }],
    [query('rows.0.id=7&byId.1000=x'), { rows: { 0: { id: '7' } }, byId: { 1000: 'x' } }],
    [query('a.4294967294=x&a.7=y'), { a: { 4294967294: 'x', 7: 'y' } }],
    [
      query('constructor.prototype.x=1&toString=2'),
      { constructor: { prototype: { x: '1' } }, toString: '2' },
    ],
    [new Map([['a.run', run]]), { a: { run } }],
    [
      [
        ['a', Object.freeze([1])],
        ['a', 2],
      ],
      { a: [[1], 2] },
    ],
    [
      { entries: 1, length: 2, a: undefined },
      { entries: 1, length: 2, a: undefined },
    ],
    [[], {}],
  ])('%o', (flat, tree) => {
    const result = unflatten(flat);
    expect(result).toEqual(tree);
    expect(JSON.stringify(result)).toBe(JSON.stringify(tree));
  });

  test('digitsAsIndexes makes an array for digits that are an index', () => {
    const flat = { 'rows.1.id': 2, 'rows[0].id': 1, 'codes.007': 3 };
    expect(unflatten(flat, { digitsAsIndexes: true })).toEqual({
      rows: [{ id: 1 }, { id: 2 }],
      codes: { '007': 3 },
    });
  });

  test.each([
    ['a', 'a.b'],
    ['a[0]', 'a.b.c'],
    ['a[0]', 'a.1'],
    ['a[0]', 'a.length'],
    ['a.b', 'a[b][0]'],
    ['[0]', 'a'],
  ])('%s beside %s throws, in either order, and names both', (left, right) => {
    for (const [first, second] of [
      [left, right],
      [right, left],
    ]) {
      const entries = [
        [first, {}],
        [first, 1],
        [second, {}],
      ];
      const error = new TypeError(
        `unflatten: "${first}" and "${second}" cannot both be set. Rename one.`,
      );
      expect(() => unflatten(entries)).toThrow(error);
      expect(() => unflatten([entries[0], entries[2]])).toThrow(error);
    }
  });

  test.each(['__proto__', '__proto__.x', 'a[__proto__][x]', 'a.\\__proto__'])(
    '%s throws',
    (name) => {
      expect(() => unflatten([[name, 1]])).toThrow(/^unflatten: .*"__proto__" is unsafe/);
    },
  );

  test('10,000 holes pass, and one more does not, all told', () => {
    expect(unflatten({ 'a[5000]': 1, 'b[5000]': 1 }).b).toHaveLength(5001);
    expect(() => unflatten({ 'a[5000]': 1, 'b[5001]': 1 })).toThrow(
      new RangeError(
        'unflatten: "b[5001]" is over the limit of 10000 holes in arrays. Use an object.',
      ),
    );
    expect(() => unflatten({ 'a[99999999999]': 1 })).toThrow(RangeError);
  });

  test('a hole that a later entry fills does not count', () => {
    const list = [...Array(30_000).keys()];
    expect(unflatten(Object.entries(flatten({ list })).reverse())).toEqual({ list });
  });

  test('any names give a tree or an error of ours, whatever their order, and change no prototype', () => {
    const name = fc
      .array(fc.oneof(awkwardKey, fc.nat(2)), { minLength: 1, maxLength: 3 })
      .map(joinPath);
    const attempt = (names) => {
      try {
        return unflatten(names.map((each) => [each, Object.freeze({ polluted: true })]));
      } catch (error) {
        expect(error.message).toMatch(/^unflatten: /);
        return 'threw';
      }
    };
    const prototypes = sharedPrototypes();
    fc.assert(
      fc.property(fc.array(name, { maxLength: 4 }), (names) => {
        expect(attempt(names)).toEqual(attempt([...names].reverse()));
      }),
      { numRuns: 2000 },
    );
    expect(sharedPrototypes()).toBe(prototypes);
  });

  test.each([
    ['a=1', 'the root is of type String'],
    [null, 'the root is of type Null'],
    [['a'], 'entry 0 must be a pair'],
    [new Map([[1, 2]]), 'entry 0 must be a pair'],
  ])('throws for %o', (flat, message) => {
    expect(() => unflatten(flat)).toThrow(`unflatten: ${message}`);
  });
});
