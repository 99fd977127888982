import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasProtoKey, jsonTree } from '../../../../config/arbitraries';
import { changedPaths, changedProperties, get, has, pick, set, unset } from '../index';

const nest = (levels, leaf) =>
  Array.from({ length: levels }).reduce((inner) => ({ k: inner }), leaf);
class Money {
  cents = 1;
}

test.each([
  [{ a: { b: 1, c: 2 } }, { a: { b: 1, c: 3 } }, ['a.c']],
  [{ gone: { x: 1, y: 2 } }, { came: { x: 1 } }, ['gone', 'came']],
  [{ a: 1, b: 2, c: 3 }, { c: 3, b: 0, a: 1 }, ['b']],
  [{ a: 1, b: 2, c: 3 }, { a: 1, x: 0, c: 4 }, ['b', 'c', 'x']],
  [
    { a: { b: { x: 1 }, c: { x: 1 } }, d: { e: { x: 1 } }, f: 1 },
    { a: { b: { x: 2 }, c: { x: 1 } }, d: { e: { x: 2 } }, f: 2 },
    ['a.b.x', 'd.e.x', 'f'],
  ],
  [{}, { a: undefined }, ['a']],
  [{ a: undefined }, {}, ['a']],
  [{ a: [], b: {}, c: null }, { a: {}, b: 1, c: {} }, ['a', 'b', 'c']],
  [{ l: [1, 2, 3, 4] }, { l: [0, 2] }, ['l[0]', 'l[3]', 'l[2]']],
  [[1], [1, 2, undefined], ['[1]', '[2]']],
  [{ a: NaN, b: 0 }, { a: NaN, b: -0 }, ['b']],
  [
    { a: new Date(1), b: new Date(1), c: new Date(NaN) },
    { a: runInNewContext('new Date(1)'), b: new Date(2), c: new Date(NaN) },
    ['b'],
  ],
  [{ m: new Money(), s: new Set() }, { m: new Money(), s: new Set() }, ['m', 's']],
  [new Money(), Object.assign(new Money(), { cents: 2 }), ['cents']],
  [{ a: Object.create(null) }, runInNewContext('({ a: {} })'), []],
  [{ '*': 1, 'a.b': 1, '': [1] }, { '*': 2, 'a.b': 2, '': [2] }, ['\\*', 'a\\.b', '[""][0]']],
  [{}, { toString: Object.prototype.toString }, ['toString']],
])('from %o to %o', (before, after, paths) => {
  expect(changedPaths(before, after)).toEqual(paths);
});

const similarTrees = fc
  .tuple(jsonTree, jsonTree, fc.array(fc.nat(), { maxLength: 3 }))
  .map(([before, graft, turns]) => {
    const keys = [];
    for (const turn of turns) {
      const choices = Object.keys(Object(get(before, keys))).filter((key) => key !== '__proto__');
      if (typeof get(before, keys) === 'object' && choices.length > 0)
        keys.push(choices[turn % choices.length]);
    }
    return [before, set(structuredClone(before), keys, graft)];
  });
const lists = fc.array(fc.array(fc.nat(1), { maxLength: 4 }), { maxLength: 4 });
const pairs = fc.oneof(similarTrees, fc.tuple(lists, lists));

test('the paths replay: applied in order, they turn before into after', () => {
  fc.assert(
    fc.property(pairs, ([before, after]) => {
      fc.pre(!hasProtoKey(before) && !hasProtoKey(after));
      const apply = (tree, path) =>
        has(after, path) ? set(tree, path, get(after, path)) : unset(tree, path);
      expect(changedPaths(before, after).reduce(apply, before)).toEqual(after);
    }),
    { numRuns: 1500 },
  );
});

test('each path differs, pick takes it as it is, and the input is unchanged', () => {
  fc.assert(
    fc.property(pairs, ([before, after]) => {
      const written = JSON.stringify([before, after]);
      const paths = changedPaths(before, after);
      const patch = pick(after, paths);
      for (const path of paths) {
        expect(JSON.stringify(get(before, path))).not.toBe(JSON.stringify(get(after, path)));
        expect(get(patch, path)).toBe(get(after, path));
      }
      expect(changedPaths(before, structuredClone(before))).toEqual([]);
      expect(JSON.stringify([before, after])).toBe(written);
    }),
  );
});

test.each([
  [{ l: [1, 2, 3], n: 1 }, { l: [0, 2], n: 2 }, ['l', 'n']],
  [{ a: { l: [{ m: [1] }, 2] } }, { a: { l: [{ m: [2] }, 3] } }, ['a.l']],
  [{ l: [{ at: new Date(1) }], o: { x: 1 } }, { l: [{ at: new Date(1) }], o: { x: 2 } }, ['o.x']],
  [{ '': [1] }, { '': [2] }, ['']],
  [[{ l: [1] }, 1], [{ l: [2] }], ['[0].l', '[1]']],
])('changedProperties, from %o to %o', (before, after, paths) => {
  expect(changedProperties(before, after)).toEqual(paths);
});

test('with changedProperties, each array that pick takes is whole', () => {
  const arraysIn = (node, keys) =>
    Array.isArray(node) ? [keys]
    : Object(node) === node ?
      Object.keys(node).flatMap((key) => arraysIn(node[key], [...keys, key]))
    : [];
  fc.assert(
    fc.property(pairs, ([old, now]) => {
      const [before, after] = [{ root: old }, { root: now }];
      const paths = changedProperties(before, after);
      const body = pick(after, paths);
      for (const keys of arraysIn(body, [])) expect(get(body, keys)).toBe(get(after, keys));
      expect(paths.length > 0).toBe(changedPaths(before, after).length > 0);
    }),
  );
});

test.each([1, 'key', null, [true], { id: 7 }, { wholeArrays: true }])(
  'as a callback, it ignores the third argument %o',
  (third) => {
    expect(changedPaths({ l: [1] }, { l: [2] }, third)).toEqual(['l[0]']);
  },
);

test('after one set, it visits only the branches on that path', () => {
  const visited = new Set();
  const watched = (path) => {
    if (path.length === 3) return 0;
    const branch = Object.fromEntries([...'abc'].map((key) => [key, watched(path + key)]));
    // A proxy whose handler notes every trap that is looked up, and has none.
    return new Proxy(branch, new Proxy({}, { get: () => void visited.add(path) }));
  };
  const before = watched('');
  const after = set(before, 'b.c.a', 1);
  visited.clear();
  expect(changedPaths(before, after)).toEqual(['b.c.a']);
  expect([...visited]).toEqual(['', 'b', 'bc']);
});

test('a cycle throws, unless both trees share it', () => {
  const cycle = () => {
    const tree = { a: {} };
    return Object.assign(tree.a, { me: tree }).me;
  };
  const shared = cycle();
  expect(changedPaths({ shared, n: 1 }, { shared, n: 2 })).toEqual(['n']);
  expect(() => changedPaths(cycle(), cycle())).toThrow(
    new TypeError('changedPaths: "a.me" is circular. Remove the cycle.'),
  );
});

test('500 levels pass and 501 do not', () => {
  expect(changedPaths(nest(500, 1), nest(500, 2))).toHaveLength(1);
  expect(() => changedPaths(nest(501, 1), nest(501, 2))).toThrow(/^changedPaths: .* 500 levels/);
});

test.each([
  [{}, [], 'only one root is an array'],
  [undefined, {}, 'the root is of type Undefined'],
  [{}, new Map(), 'the root is of type Map'],
])('throws for the roots %o and %o', (before, after, message) => {
  expect(() => changedPaths(before, after)).toThrow(`changedPaths: ${message}`);
});
