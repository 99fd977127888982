import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { awkwardKey, treeOf } from '../../../../config/arbitraries';
import {
  createDeepEnumFullMutable,
  createDeepEnumInterface,
  createDeepEnumWithGet,
  deepEnumConstant,
  get,
  getDeepKeyValues,
  getDeepPaths,
  getDeepValues,
} from '../index';

class Point {
  x = { y: 0 };
}

test('every leaf of an enum reads its value back, and the listings agree', () => {
  const leaf = fc.oneof(
    fc.integer(),
    fc.constantFrom(null, undefined, [1], new Date(0), new Point()),
  );
  fc.assert(
    fc.property(treeOf(awkwardKey, leaf, 4), (tree) => {
      const paths = getDeepValues(createDeepEnumInterface(tree));
      const values = getDeepValues(tree);
      expect(getDeepPaths(tree)).toEqual(paths);
      expect(paths.map((path) => get(tree, path))).toEqual(values);
      expect(Object.entries(getDeepKeyValues(tree))).toEqual(
        Object.entries(Object.fromEntries(paths.map((path, index) => [path, values[index]]))),
      );
    }),
  );
});

describe('createDeepEnumInterface', () => {
  test('only plain objects are branches', () => {
    const sample = {
      when: new Date(0),
      run() {},
      none: {},
      list: [{ a: 1 }],
      p: new Point(),
      in: { n: null },
    };
    expect(createDeepEnumInterface(sample)).toStrictEqual({
      when: 'when',
      run: 'run',
      none: {},
      list: 'list',
      p: 'p',
      in: { n: 'in.n' },
    });
  });

  test('the root may be an instance or an array', () => {
    expect(createDeepEnumInterface(new Point())).toStrictEqual({ x: { y: 'x.y' } });
    expect(createDeepEnumInterface([{ a: 1 }])).toStrictEqual({ 0: { a: '0.a' } });
  });

  test('keys are escaped', () => {
    expect(createDeepEnumInterface({ 'p.q': 1, p: { q: 2 } })).toEqual({
      'p.q': 'p\\.q',
      p: { q: 'p.q' },
    });
  });

  test('a postfix follows each path', () => {
    expect(createDeepEnumInterface({ a: { b: 1 } }, '.id')).toEqual({ a: { b: 'a.b.id' } });
    expect(() => createDeepEnumInterface({}, 1)).toThrow(/the postfix must be a string/);
  });

  test('the enum is deep-frozen and the sample is not', () => {
    const sample = { a: { none: {} } };
    const paths = createDeepEnumInterface(sample);
    expect([paths, paths.a, paths.a.none].map(Object.isFrozen)).toEqual([true, true, true]);
    expect([sample, sample.a, sample.a.none].map(Object.isFrozen)).toEqual([false, false, false]);
  });
});

test('an enum comes with a getter, and with a mutable setter', () => {
  const root = { a: { b: 1 } };
  const [paths, read, write] = createDeepEnumFullMutable(root);
  const [samePaths, alsoRead] = createDeepEnumWithGet(root);
  expect(write(paths.a.b, 2)).toBe(root);
  expect([read(paths.a.b), alsoRead(samePaths.a.b)]).toEqual([2, 2]);
});

test('listings keep key order, and skip an empty branch', () => {
  const root = { z: { y: 1, none: {} }, a: [2] };
  expect(getDeepPaths(root)).toEqual(['z.y', 'a']);
  expect(getDeepValues(root)).toEqual([1, [2]]);
  expect(Object.entries(getDeepKeyValues(root))).toEqual([
    ['z.y', 1],
    ['a', [2]],
  ]);
});

describe('deepEnumConstant', () => {
  test('freezes objects and arrays in place, and leaves instances alone', () => {
    const constants = { a: { list: [{ n: 1 }], p: new Point(), bytes: new Uint8Array(1) } };
    const { a } = deepEnumConstant(constants);
    expect(deepEnumConstant(constants)).toBe(constants);
    expect([constants, a, a.list, a.list[0], a.p].map(Object.isFrozen)).toEqual([
      true,
      true,
      true,
      true,
      false,
    ]);
  });

  test('freezes nothing when it throws', () => {
    const constants = { first: {}, loop: {} };
    constants.loop.back = constants;
    expect(() => deepEnumConstant(constants)).toThrow(/circular/);
    expect([constants, constants.first].map(Object.isFrozen)).toEqual([false, false]);
  });
});

describe.each([
  createDeepEnumInterface,
  getDeepPaths,
  getDeepValues,
  getDeepKeyValues,
  deepEnumConstant,
])('%o', (walk) => {
  test('names a cycle', () => {
    const tree = { a: {} };
    tree.a.me = tree;
    expect(() => walk(tree)).toThrow(
      new TypeError(`${walk.name}: "a.me" is circular. Remove the cycle.`),
    );
  });

  test.each([[null], ['text'], [new Map()], [() => 1]])('throws for the root %o', (root) => {
    expect(() => walk(root)).toThrow(
      new RegExp(`^${walk.name}: the root is of type \\w+. Pass an object.$`),
    );
  });
});
